// The settings that a hosted service needs, tried on a local server that speaks only TLS.
import { createClient } from 'keyrail';
import { run, startServer } from './support';

const PASSWORD = 'p@ss/word';

run(async () => {
  const { address, tls } = await startServer({
    tls: true,
    password: 'not for the app',
    users: { app: `on >${PASSWORD} ~* +@all` },
  });
  const url = `rediss://app:${encodeURIComponent(PASSWORD)}@${address}`;

  const client = await createClient({
    url,
    socket: {
      // Only for a private authority. Node knows the public ones.
      ca: tls?.ca,
      // Only if the certificate names another host than the URL does.
      servername: 'localhost',
    },
    // Keep it below the time after which the service drops an idle connection.
    pingInterval: 10_000,
  }).connect();
  console.log('connected as:', await client.aclWhoAmI());
  await client.close();

  const withoutCa = createClient({ url, socket: { reconnectStrategy: false } });
  await withoutCa
    .on('error', () => {})
    .connect()
    .catch((error: Error) => console.log('without the CA:', error.message));
});
