import { warnOnce } from '@keyrail/client/view';
import { compileUsage, PACKS, showUsage, type Command } from '@keyrail/commands';
import { mapLazily } from '../shared/map-lazily';
import { deviate, deviateInModule } from './deviations';
import type { Profile } from './profiles';
import { afterRounding } from '../shared/rounding';

type Table = Readonly<Record<string, Command>>;

/** The original drops what fits no form. A program that ran on it goes on, with a warning. */
function lenient(command: Command, name: string, profile: Profile): Command {
  const { usage = '...any', transformArguments } = command;
  const findMisfit = compileUsage(usage);
  return {
    ...command,
    usage: undefined,
    transformArguments(...params) {
      const misfit = findMisfit(params);
      if (misfit)
        warnOnce(`${name}: ${misfit}, which node-redis ignores. Use ${showUsage(name, usage)}`);
      return transformArguments(...params);
    },
    transformReply: afterRounding(command.transformReply, profile),
  };
}

/** Keyrail's commands with the arguments and the replies of the original. */
export function toOriginalCommands(profile: Profile): object {
  const { commands } = profile;
  const table = mapLazily(commands as Table, (command, name) =>
    lenient(deviate(command, name, profile.deviations), name, profile),
  );
  const packs = mapLazily(
    (commands as { [PACKS]: Record<string, Table> })[PACKS],
    (pack, packName) =>
      mapLazily(pack, (command, name) =>
        lenient(deviateInModule(command), `${packName}.${name}`, profile),
      ),
  );
  return Object.assign(table, { [PACKS]: packs });
}
