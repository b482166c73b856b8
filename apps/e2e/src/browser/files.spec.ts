import { asUpload, newGame, newUser, sharedSite, zipOf } from '@playfield/testing';
import { upload } from '../files/files';
import { describeInBrowser, pressPlay, signIn } from './portal';

const site = sharedSite();
let author;

beforeAll(async () => {
  author = await newUser(site);
});

describeInBrowser('files in a browser', (visit) => {
  it('plays a private game in the portal for its author', async () => {
    const { id, slug: game } = await newGame(author);
    await author.api.catalog.updateContent({ id, privacy: 'private' });
    const zip = await zipOf({
      'index.html': '<body><script src="js/a.js"></script>',
      'js/a.js': 'document.body.append("Running")',
    });
    await author.api.catalog.addVersion({ game, file: asUpload(zip) });
    const { page } = await visit(site);
    await signIn(page, author);

    await page.goto(`/games/${game}`);
    const frame = await pressPlay(page);

    await frame.getByText('Running').waitFor();
    expect(new URL(frame.url()).hostname).toBe(`${game}.localhost`);
  });

  it('saves an uploaded page or drawing under its name, and runs neither', async () => {
    const script = '<script>localStorage.ran = 1</script>';
    const files = {
      'страница.html': `<html>${script}`,
      '図.svg': `<svg xmlns="http://www.w3.org/2000/svg">${script}</svg>`,
    };
    const { page } = await visit(site);
    await page.goto('/sign-in');

    for (const [name, text] of Object.entries(files)) {
      const { path } = await upload(author, text, name, { public: true });
      const [download] = await Promise.all([
        page.waitForEvent('download'),
        page.evaluate((target) => void (location.href = target), path),
      ]);
      expect(download.suggestedFilename()).toBe(name);
    }
    expect(await page.evaluate(() => localStorage.ran)).toBeUndefined();
  });
});
