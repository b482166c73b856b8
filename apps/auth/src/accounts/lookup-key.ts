/** Usernames and addresses are the same whatever their case, outer spaces and Unicode form. */
export function lookupKey(text: string): string {
  return text.trim().normalize('NFKC').toUpperCase().toLowerCase().normalize('NFKC');
}
