import { describeCommand } from '@keyrail/test-utils';

describeCommand('GEOSEARCH', ({ sends, refuses, replies }) => {
  sends(
    ['key', 'Oslo', { radius: 400, unit: 'km' }],
    'GEOSEARCH key FROMMEMBER Oslo BYRADIUS 400 km',
  );
  sends(
    ['key', Buffer.from('Oslo'), { radius: 400, unit: 'km' }, { COUNT: 0 }],
    'GEOSEARCH key FROMMEMBER Oslo BYRADIUS 400 km COUNT 0',
  );
  sends(
    [
      'key',
      { longitude: 10, latitude: 60 },
      { width: 200, height: 100, unit: 'km' },
      { SORT: 'DESC', COUNT: { value: 2, ANY: true } },
    ],
    'GEOSEARCH key FROMLONLAT 10 60 BYBOX 200 100 km DESC COUNT 2 ANY',
  );
  sends(
    ['key', 'Oslo', { radius: 1, unit: 'm', polygon: null }],
    'GEOSEARCH key FROMMEMBER Oslo BYRADIUS 1 m',
  );
  refuses(['key', 'Oslo', { radius: 1 }], /the shape must be/);
  refuses(['key', 'Oslo', { radius: 1, width: 1, height: 1, unit: 'm' }], /the shape must be/);
  refuses(['key', [10, 60], { radius: 400, unit: 'km' }], /needs a longitude and a latitude/);

  replies('searches a circle around a member', {
    given: ['GEOADD key 10.75 59.91 Oslo 5.32 60.39 Bergen'],
    call: ['key', 'Oslo', { radius: 400, unit: 'km' }, { SORT: 'DESC' }],
    reply: ['Bergen', 'Oslo'],
  });

  replies('searches a box around a point', {
    given: ['GEOADD key 10.75 59.91 Oslo 5.32 60.39 Bergen'],
    call: ['key', { longitude: 10, latitude: 60 }, { width: 200, height: 100, unit: 'km' }],
    reply: ['Oslo'],
  });

  replies('returns nothing for a missing key', {
    call: ['key', { longitude: 10, latitude: 60 }, { radius: 400, unit: 'km' }],
    reply: [],
  });

  replies('rejects a centre that is no member', {
    given: ['GEOADD key 10.75 59.91 Oslo 5.32 60.39 Bergen'],
    call: ['key', 'Atlantis', { radius: 400, unit: 'km' }],
    error: /could not decode|does not exist/,
  });

  const polygon = [
    [10, 59],
    [12, 59],
    [11, 61],
  ].map(([longitude, latitude]) => ({ longitude, latitude }));
  sends(
    ['key', null, { polygon }, { COUNT: 1 }],
    'GEOSEARCH key BYPOLYGON 3 10 59 12 59 11 61 COUNT 1',
  );
  refuses(['key', 'Oslo', { polygon }], /a polygon has no center/);
  refuses(['key', null, { polygon, unit: 'km' }], /the shape must be/);
  refuses(['key', null, { polygon: [[10, 59]] }], /needs a longitude and a latitude/);
  refuses(['key', null, { radius: 1, unit: 'm' }], /needs a center/);

  replies('searches a polygon', {
    given: ['GEOADD key 10.75 59.91 Oslo 5.32 60.39 Bergen'],
    call: ['key', null, { polygon }],
    reply: ['Oslo'],
    only: 'valkey',
    since: '9.0',
    differs: 'redis 6 has no polygons',
  });
});
