import { newUser, sharedSite, uniqueName } from '@playfield/testing';
import { mapZip } from '../archive/archive';
import { expectAccessible } from './audit';
import { describeInBrowser, link, select, signIn } from './portal';

const site = sharedSite();

describeInBrowser('the mod archive', (visit) => {
  it('indexes an upload, and is browsed by game, type, gametype and author', async () => {
    const [name, author] = [uniqueName('JB'), uniqueName('<b>Ann')];
    const { page, problems } = await visit(site);
    await signIn(page, await newUser(site));
    await link(page, 'Mods').click();
    await link(page, 'Add files').click();
    await page.getByLabel('Files for the archive').setInputFiles([
      { name: 'jail.zip', mimeType: 'application/zip', buffer: await mapZip(name, { author }) },
      { name: 'page.rar', mimeType: 'text/html', buffer: Buffer.from('Not found') },
    ]);
    await page.getByText('page.rar is not an archive').waitFor();
    await link(page, 'Open jail.zip').click();
    await page.getByRole('img', { name: `Screenshot 1 of ${name}` }).waitFor();
    await expectAccessible(page);

    await link(page, 'Mods').first().click();
    await select(page, 'Game', 'Unreal Tournament');
    await page.getByText(/^Maps \d/).click();
    await select(page, 'Gametype', 'Jailbreak');
    await link(page, name).waitFor();
    await expectAccessible(page);

    await link(page, 'Authors').click();
    await page.getByLabel('Search the authors').fill(author);
    await link(page, author).click();
    await page.getByRole('heading', { name: author, level: 1 }).waitFor();
    await link(page, name).waitFor();
    expect(problems).toEqual([]);
  });
});
