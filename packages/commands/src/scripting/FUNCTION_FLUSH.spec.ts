import { describeCommand } from '@keyrail/test-utils';

const library = "#!lua name=lib\nredis.register_function('one', function() return 1 end)";

describeCommand('FUNCTION_FLUSH', ({ sends, replies }) => {
  sends([], 'FUNCTION FLUSH');
  sends(['ASYNC'], 'FUNCTION FLUSH ASYNC');
  sends(['SYNC'], 'FUNCTION FLUSH SYNC');

  replies('deletes every library', {
    given: ['FUNCTION FLUSH', ['FUNCTION', 'LOAD', library]],
    call: ['SYNC'],
    reply: 'OK',
    after: [['FUNCTION LIST', []]],
  });
});
