// A program: fetches every server and tool that this machine can get. It prints what the machine
// lacks, and how to get that.
import { ALL_FLAVORS, fetchServers, isAvailable } from './binaries';
import { whyNoNamespaces } from './namespace';

void Promise.all([whyNoNamespaces(), fetchServers()]).then(([obstacle]) => {
  const flavors = ALL_FLAVORS.filter((flavor) => !isAvailable(flavor)).join(', ');
  const lacks = [
    flavors &&
      `${flavors}: put micromamba, mamba or conda on the PATH to get them from conda-forge`,
    obstacle && `network namespaces: ${obstacle}`,
  ];
  console.log(lacks.filter(Boolean).join('; and of '));
});
