export { defineScript } from 'keyrail';
export function scriptSha1(script: string): string;
