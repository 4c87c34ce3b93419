import { describeCommand } from '@keyrail/test-utils';

describeCommand('GEOSEARCHSTORE', ({ sends, replies }) => {
  sends(
    ['to', 'key', 'Oslo', { radius: 400, unit: 'km' }],
    'GEOSEARCHSTORE to key FROMMEMBER Oslo BYRADIUS 400 km',
  );
  sends(
    [
      'to',
      'key',
      { longitude: 10, latitude: 60 },
      { width: 200, height: 100, unit: 'km' },
      { SORT: 'ASC', COUNT: 1, STOREDIST: true },
    ],
    'GEOSEARCHSTORE to key FROMLONLAT 10 60 BYBOX 200 100 km ASC COUNT 1 STOREDIST',
  );

  replies('stores the matches', {
    given: ['GEOADD key 10.75 59.91 Oslo 5.32 60.39 Bergen'],
    call: ['to', 'key', { longitude: 10, latitude: 60 }, { width: 200, height: 100, unit: 'km' }],
    reply: 1,
    after: [['GEOHASH to Oslo', ['u4xsud7cj10']]],
  });

  replies('stores distances with STOREDIST', {
    given: ['GEOADD key 10.75 59.91 Oslo 5.32 60.39 Bergen'],
    call: ['to', 'key', 'Oslo', { radius: 400, unit: 'km' }, { STOREDIST: true }],
    reply: 2,
    after: [['ZSCORE to Oslo', '0']],
  });

  replies('returns 0 for a missing key', {
    call: ['to', 'key', { longitude: 10, latitude: 60 }, { radius: 400, unit: 'km' }],
    reply: 0,
  });

  const polygon = [
    [10, 59],
    [12, 59],
    [11, 61],
  ].map(([longitude, latitude]) => ({ longitude, latitude }));
  sends(
    ['to', 'key', null, { polygon }, { SORT: 'DESC', COUNT: { value: 1, ANY: true } }],
    'GEOSEARCHSTORE to key BYPOLYGON 3 10 59 12 59 11 61 DESC COUNT 1 ANY',
  );
  for (const unit of ['m', 'ft', 'mi']) {
    sends(
      ['to', 'key', 'Oslo', { radius: 4, unit }],
      `GEOSEARCHSTORE to key FROMMEMBER Oslo BYRADIUS 4 ${unit}`,
    );
  }

  replies('stores the members in a polygon', {
    given: ['GEOADD key 10.75 59.91 Oslo 5.32 60.39 Bergen'],
    call: ['to', 'key', null, { polygon }],
    reply: 1,
    only: 'valkey',
    since: '9.0',
    differs: 'redis 6 has no polygons',
    after: [['ZRANGE to 0 -1', ['Oslo']]],
  });
});
