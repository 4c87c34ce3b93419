import { describeCommand } from '@keyrail/test-utils';

describeCommand('GEORADIUS_WITH', ({ sends, replies }) => {
  sends(
    ['key', { longitude: 10, latitude: 60 }, 400, 'km', ['WITHDIST'], { SORT: 'ASC' }],
    'GEORADIUS key 10 60 400 km ASC WITHDIST',
  );
  for (const unit of ['m', 'ft', 'mi']) {
    sends(
      [
        'key',
        { longitude: 10, latitude: 60 },
        4,
        unit,
        ['WITHCOORD', 'WITHHASH'],
        { SORT: 'DESC' },
      ],
      `GEORADIUS key 10 60 4 ${unit} DESC WITHCOORD WITHHASH`,
    );
  }

  replies('names the details', {
    given: ['GEOADD key 10.75 59.91 Oslo 5.32 60.39 Bergen'],
    call: [
      'key',
      { longitude: 10, latitude: 60 },
      400,
      'km',
      ['WITHCOORD', 'WITHHASH', 'WITHDIST'],
      { COUNT: 1 },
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

  replies('returns nothing for a missing key', {
    call: [
      'key',
      { longitude: 10, latitude: 60 },
      400,
      'km',
      ['WITHCOORD', 'WITHHASH', 'WITHDIST'],
    ],
    reply: [],
  });
});
