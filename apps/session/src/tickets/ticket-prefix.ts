export const TICKET_PREFIX = 'pft_';
