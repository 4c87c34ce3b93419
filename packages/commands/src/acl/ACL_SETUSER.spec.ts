import { describeCommand } from '@keyrail/test-utils';

describeCommand('ACL_SETUSER', ({ sends, replies }) => {
  sends(['alice'], 'ACL SETUSER alice');
  sends(['alice', 'on'], 'ACL SETUSER alice on');
  sends(['alice', ['on', '+get']], 'ACL SETUSER alice on +get');
  replies('creates the user', {
    call: ['alice', ['on', '+get', '~*']],
    reply: 'OK',
    after: [
      ['ACL USERS', ['alice', 'default']],
      ['ACL DELUSER alice', 1],
    ],
  });
  replies('fails for an unknown rule', { call: ['alice', 'nonsense'], error: /Syntax error/ });

  replies('applies the rules', {
    call: ['alice', ['on', '+get', '~*']],
    reply: 'OK',
    since: '7.0',
    after: [
      ['ACL DRYRUN alice GET key', 'OK'],
      ['ACL DELUSER alice', 1],
    ],
  });
});
