import { describeCommand } from '@keyrail/test-utils';

describeCommand('GEOSEARCH_WITH', ({ sends, refuses, replies }) => {
  sends(
    ['key', 'Oslo', { radius: 400, unit: 'km' }, ['WITHDIST', 'WITHHASH'], { COUNT: 1 }],
    'GEOSEARCH key FROMMEMBER Oslo BYRADIUS 400 km COUNT 1 WITHDIST WITHHASH',
  );
  for (const unit of ['m', 'ft', 'mi']) {
    sends(
      ['key', 'Oslo', { radius: 4, unit }, ['WITHCOORD'], { SORT: 'ASC' }],
      `GEOSEARCH key FROMMEMBER Oslo BYRADIUS 4 ${unit} ASC WITHCOORD`,
    );
  }
  refuses(
    ['key', 'Oslo', { radius: 400, unit: 'km' }, { SORT: 'ASC' }],
    /replyWith must be an array/,
  );

  replies('names the details, in whichever order they were asked for', {
    given: ['GEOADD key 10.75 59.91 Oslo 5.32 60.39 Bergen'],
    call: [
      'key',
      { longitude: 10, latitude: 60 },
      { width: 200, height: 100, unit: 'km' },
      ['WITHCOORD', 'WITHHASH', 'WITHDIST'],
    ],
    reply: [
      {
        member: 'Oslo',
        distance: 42.9493,
        hash: 3684363709426071,
        coordinates: { longitude: 10.75000137090683, latitude: 59.9099988883888 },
      },
    ],
  });

  replies('gives only what was asked for', {
    given: ['GEOADD key 10.75 59.91 Oslo 5.32 60.39 Bergen'],
    call: [
      'key',
      { longitude: 10, latitude: 60 },
      { width: 200, height: 100, unit: 'km' },
      ['WITHHASH'],
    ],
    reply: [{ member: 'Oslo', hash: 3684363709426071 }],
  });

  replies('gives the whole name when nothing was asked for', {
    given: ['GEOADD key 10.75 59.91 Oslo 5.32 60.39 Bergen'],
    call: ['key', { longitude: 10, latitude: 60 }, { width: 200, height: 100, unit: 'km' }, []],
    reply: [{ member: 'Oslo' }],
    differs: 'redis 6 keeps only the first letter',
  });

  replies('returns nothing for a missing key', {
    call: [
      'key',
      { longitude: 10, latitude: 60 },
      { radius: 400, unit: 'km' },
      ['WITHCOORD', 'WITHHASH', 'WITHDIST'],
    ],
    reply: [],
  });
});
