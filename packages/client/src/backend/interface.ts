export type ClientStatus = 'closed' | 'connecting' | 'ready' | 'reconnecting' | 'closing';
