import { describeCommand } from '@keyrail/test-utils';
import { RESP_TYPES } from '../shared';

const library = "#!lua name=lib\nredis.register_function('one', function() return 1 end)";

describeCommand('FUNCTION_RESTORE', ({ sends, refuses, replies }) => {
  sends(['payload'], 'FUNCTION RESTORE payload');
  sends(['payload', { mode: 'FLUSH' }], 'FUNCTION RESTORE payload FLUSH');
  sends(['payload', 'REPLACE'], 'FUNCTION RESTORE payload REPLACE');
  sends(['payload', 'APPEND'], 'FUNCTION RESTORE payload APPEND');
  refuses(['payload', { REPLACE: true }], /REPLACE/);

  replies('restores what FUNCTION DUMP gave', {
    given: ['FUNCTION FLUSH', ['FUNCTION', 'LOAD', library]],
    call: async (client) => {
      const payload = await client
        .withTypeMapping({ [RESP_TYPES.BLOB_STRING]: Buffer })
        .functionDump();
      await client.functionFlush();
      return [payload, { mode: 'APPEND' }];
    },
    reply: 'OK',
    after: [['FCALL one 0', 1]],
  });

  replies('rejects a damaged payload', {
    call: ['not a payload'],
    error: /payload version or checksum/,
  });
});
