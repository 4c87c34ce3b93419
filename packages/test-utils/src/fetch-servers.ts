// A program: fetches every server that this machine can get, and prints those that it cannot.
import { ALL_FLAVORS, fetchServers, isAvailable } from './binaries';

void fetchServers().then(() => {
  console.log(ALL_FLAVORS.filter((flavor) => !isAvailable(flavor)).join(', '));
});
