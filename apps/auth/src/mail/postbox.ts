import { mkdir, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { mailFolderOf, publicUrlOf, type Settings } from '@playfield/service';
import { createTransport, type Transporter } from 'nodemailer';
import type { Letter } from './letters';

const SMTP_TIMEOUTS_MS = {
  connectionTimeout: 5_000,
  greetingTimeout: 10_000,
  socketTimeout: 15_000,
};

export interface Mail extends Letter {
  readonly to: string;
}

/** Where mail leaves the platform. */
export abstract class Postbox {
  /** A mail that is delivered again has the same `id`. */
  abstract deliver(mail: Mail, id: string, userId: string): Promise<void>;

  /** Removes the copies that the platform has of a user's mail. */
  abstract forget(userId: string): Promise<void>;
}

export function openPostbox(settings: Settings): Postbox {
  const folder = new FolderPostbox(mailFolderOf(settings));
  return settings.smtpUrl ? new SmtpPostbox(settings.smtpUrl, settings, folder) : folder;
}

class SmtpPostbox implements Postbox {
  private readonly transport: Transporter;
  private readonly host: string;
  private readonly from: string;

  /** `earlier` may hold mail from before SMTP was set. */
  constructor(
    smtpUrl: string,
    settings: Settings,
    private readonly earlier: Postbox,
  ) {
    const url = new URL(smtpUrl);
    for (const [name, ms] of Object.entries(SMTP_TIMEOUTS_MS)) {
      if (!url.searchParams.has(name)) url.searchParams.set(name, String(ms));
    }
    this.transport = createTransport(url.href);
    this.host = new URL(publicUrlOf(settings)).hostname;
    this.from = settings.mailFrom ?? `Playfield <no-reply@${this.host}>`;
  }

  async deliver({ to, subject, text }: Mail, id: string): Promise<void> {
    await this.transport.sendMail({
      from: this.from,
      to: { name: '', address: to },
      subject,
      text,
      messageId: `<${id}@${this.host}>`,
      headers: { 'Auto-Submitted': 'auto-generated' },
    });
  }

  forget(userId: string): Promise<void> {
    return this.earlier.forget(userId);
  }
}

/** Plain text rather than MIME, whose line breaks would make a link useless to copy. */
class FolderPostbox implements Postbox {
  constructor(private readonly folder: string) {}

  async deliver({ to, subject, text }: Mail, id: string, userId: string): Promise<void> {
    const name = `${new Date().toISOString().replaceAll(':', '-')}_${userId}_${id.slice(0, 8)}`;
    const partial = join(this.folder, `.${name}`);
    await mkdir(this.folder, { recursive: true, mode: 0o700 });
    await writeFile(partial, `To: ${to}\nSubject: ${subject}\n\n${text}`, { mode: 0o600 });
    await rename(partial, join(this.folder, `${name}.txt`));
  }

  async forget(userId: string): Promise<void> {
    const names = await readdir(this.folder).catch((error: NodeJS.ErrnoException) => {
      if (error.code === 'ENOENT') return [];
      throw error;
    });
    for (const name of names) {
      if (name.includes(userId)) await rm(join(this.folder, name), { force: true });
    }
  }
}
