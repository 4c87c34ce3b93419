import { describeCommand } from '@keyrail/test-utils';

describeCommand('GEODIST', ({ sends, replies }) => {
  sends(['key', 'a', 'b'], 'GEODIST key a b');
  sends(['key', 'a', 'b', 'km'], 'GEODIST key a b km');
  for (const unit of ['m', 'ft', 'mi']) {
    sends(['key', 'a', 'b', unit], `GEODIST key a b ${unit}`);
  }

  replies('returns the distance in the unit', {
    given: ['GEOADD key 10.75 59.91 Oslo 5.32 60.39 Bergen'],
    call: ['key', 'Oslo', 'Bergen', 'km'],
    reply: 305.2213,
  });

  replies('returns 0 from a member to itself', {
    given: ['GEOADD key 10.75 59.91 Oslo 5.32 60.39 Bergen'],
    call: ['key', 'Oslo', 'Oslo'],
    reply: 0,
  });

  replies('returns null for a missing key', {
    call: ['key', 'a', 'b'],
    reply: null,
  });
});
