// Written by `npm run generate` from the command modules. Do not edit.

import * as modules from './modules';
import { ALL_PACKS, type AllPacks } from './packs';
import { PACKS } from './shared';

export type { AllPacks };

/** Every command, under each of its method names. */
export interface AllCommands {
  [PACKS]: AllPacks;
  /** Lists the categories of commands, or the commands in one. Since Redis 6.0. */
  aclCat: typeof modules.ACL_CAT;
  /** Lists the categories of commands, or the commands in one. Since Redis 6.0. */
  ACL_CAT: typeof modules.ACL_CAT;
  /** Deletes users, closes their connections, and counts those that existed. Since Redis 6.0. */
  aclDelUser: typeof modules.ACL_DELUSER;
  /** Deletes users, closes their connections, and counts those that existed. Since Redis 6.0. */
  ACL_DELUSER: typeof modules.ACL_DELUSER;
  /** Returns `OK` if the user may run the command, or else the reason why not. Since Redis 7.0. */
  aclDryRun: typeof modules.ACL_DRYRUN;
  /** Returns `OK` if the user may run the command, or else the reason why not. Since Redis 7.0. */
  ACL_DRYRUN: typeof modules.ACL_DRYRUN;
  /** Returns a random password in hexadecimal, of 256 bits by default. Since Redis 6.0. */
  aclGenPass: typeof modules.ACL_GENPASS;
  /** Returns a random password in hexadecimal, of 256 bits by default. Since Redis 6.0. */
  ACL_GENPASS: typeof modules.ACL_GENPASS;
  /** Returns a user's rules, or `null` if there is no such user. Since Redis 6.0. */
  aclGetUser: typeof modules.ACL_GETUSER;
  /** Returns a user's rules, or `null` if there is no such user. Since Redis 6.0. */
  ACL_GETUSER: typeof modules.ACL_GETUSER;
  /** Returns each user's rules as a line of an ACL file. Since Redis 6.0. */
  aclList: typeof modules.ACL_LIST;
  /** Returns each user's rules as a line of an ACL file. Since Redis 6.0. */
  ACL_LIST: typeof modules.ACL_LIST;
  /** Replaces all users with those in the ACL file. Since Redis 6.0. */
  aclLoad: typeof modules.ACL_LOAD;
  /** Replaces all users with those in the ACL file. Since Redis 6.0. */
  ACL_LOAD: typeof modules.ACL_LOAD;
  /** Returns the latest refused commands and logins, newest first. Since Redis 6.0. */
  aclLog: typeof modules.ACL_LOG;
  /** Returns the latest refused commands and logins, newest first. Since Redis 6.0. */
  ACL_LOG: typeof modules.ACL_LOG;
  /** Empties the log of refused commands and logins. Since Redis 6.0. */
  aclLogReset: typeof modules.ACL_LOG_RESET;
  /** Empties the log of refused commands and logins. Since Redis 6.0. */
  ACL_LOG_RESET: typeof modules.ACL_LOG_RESET;
  /** Writes all users to the ACL file. Since Redis 6.0. */
  aclSave: typeof modules.ACL_SAVE;
  /** Writes all users to the ACL file. Since Redis 6.0. */
  ACL_SAVE: typeof modules.ACL_SAVE;
  /** Applies rules to a user, creating it if need be. Since Redis 6.0. */
  aclSetUser: typeof modules.ACL_SETUSER;
  /** Applies rules to a user, creating it if need be. Since Redis 6.0. */
  ACL_SETUSER: typeof modules.ACL_SETUSER;
  /** Lists the users' names. Since Redis 6.0. */
  aclUsers: typeof modules.ACL_USERS;
  /** Lists the users' names. Since Redis 6.0. */
  ACL_USERS: typeof modules.ACL_USERS;
  /** Returns the name of the connection's user. Since Redis 6.0. */
  aclWhoAmI: typeof modules.ACL_WHOAMI;
  /** Returns the name of the connection's user. Since Redis 6.0. */
  ACL_WHOAMI: typeof modules.ACL_WHOAMI;
  /** Adds to the end of the key's value and returns the new length. Since Redis 2.0. */
  append: typeof modules.APPEND;
  /** Adds to the end of the key's value and returns the new length. Since Redis 2.0. */
  APPEND: typeof modules.APPEND;
  /** Counts the filled slots. Since Redis 8.8. */
  arCount: typeof modules.ARCOUNT;
  /** Counts the filled slots. Since Redis 8.8. */
  ARCOUNT: typeof modules.ARCOUNT;
  /** Empties slots and returns how many were filled. Since Redis 8.8. */
  arDel: typeof modules.ARDEL;
  /** Empties slots and returns how many were filled. Since Redis 8.8. */
  ARDEL: typeof modules.ARDEL;
  /** Empties inclusive ranges and counts the values lost. Since Redis 8.8. */
  arDelRange: typeof modules.ARDELRANGE;
  /** Empties inclusive ranges and counts the values lost. Since Redis 8.8. */
  ARDELRANGE: typeof modules.ARDELRANGE;
  /** Returns the value at an index, or `null`. Since Redis 8.8. */
  arGet: typeof modules.ARGET;
  /** Returns the value at an index, or `null`. Since Redis 8.8. */
  ARGET: typeof modules.ARGET;
  /** Returns a range, with `null` for each empty slot. Since Redis 8.8. */
  arGetRange: typeof modules.ARGETRANGE;
  /** Returns a range, with `null` for each empty slot. Since Redis 8.8. */
  ARGETRANGE: typeof modules.ARGETRANGE;
  /** Returns the indexes of the values that match. Since Redis 8.8. */
  arGrep: typeof modules.ARGREP;
  /** Returns the indexes of the values that match. Since Redis 8.8. */
  ARGREP: typeof modules.ARGREP;
  /** Returns the values that match, with their indexes. Since Redis 8.8. */
  arGrepWithValues: typeof modules.ARGREP_WITHVALUES;
  /** Returns the values that match, with their indexes. Since Redis 8.8. */
  ARGREP_WITHVALUES: typeof modules.ARGREP_WITHVALUES;
  /** Describes the array and how it is stored. Since Redis 8.8. */
  arInfo: typeof modules.ARINFO;
  /** Describes the array and how it is stored. Since Redis 8.8. */
  ARINFO: typeof modules.ARINFO;
  /** Writes at the insert position; returns the last index. Since Redis 8.8. */
  arInsert: typeof modules.ARINSERT;
  /** Writes at the insert position; returns the last index. Since Redis 8.8. */
  ARINSERT: typeof modules.ARINSERT;
  /** Returns the values that were inserted last. Since Redis 8.8. */
  arLastItems: typeof modules.ARLASTITEMS;
  /** Returns the values that were inserted last. Since Redis 8.8. */
  ARLASTITEMS: typeof modules.ARLASTITEMS;
  /** Returns the highest filled index plus one. Since Redis 8.8. */
  arLen: typeof modules.ARLEN;
  /** Returns the highest filled index plus one. Since Redis 8.8. */
  ARLEN: typeof modules.ARLEN;
  /** Returns the value at each index, or `null`. Since Redis 8.8. */
  arMGet: typeof modules.ARMGET;
  /** Returns the value at each index, or `null`. Since Redis 8.8. */
  ARMGET: typeof modules.ARMGET;
  /** Sets any slots and returns how many were empty. Since Redis 8.8. */
  arMSet: typeof modules.ARMSET;
  /** Sets any slots and returns how many were empty. Since Redis 8.8. */
  ARMSET: typeof modules.ARMSET;
  /** Returns the insert position; `null` once it has run out. Since Redis 8.8. */
  arNext: typeof modules.ARNEXT;
  /** Returns the insert position; `null` once it has run out. Since Redis 8.8. */
  ARNEXT: typeof modules.ARNEXT;
  /** Aggregates a range; SUM, MIN and MAX give a string. Since Redis 8.8. */
  arOp: typeof modules.AROP;
  /** Aggregates a range; SUM, MIN and MAX give a string. Since Redis 8.8. */
  AROP: typeof modules.AROP;
  /** Writes to a ring of `size` slots; returns the last index. Since Redis 8.8. */
  arRing: typeof modules.ARRING;
  /** Writes to a ring of `size` slots; returns the last index. Since Redis 8.8. */
  ARRING: typeof modules.ARRING;
  /** Returns the filled slots in a range, with their indexes. Since Redis 8.8. */
  arScan: typeof modules.ARSCAN;
  /** Returns the filled slots in a range, with their indexes. Since Redis 8.8. */
  ARSCAN: typeof modules.ARSCAN;
  /** Moves the insert position; returns 0 for a missing key. Since Redis 8.8. */
  arSeek: typeof modules.ARSEEK;
  /** Moves the insert position; returns 0 for a missing key. Since Redis 8.8. */
  ARSEEK: typeof modules.ARSEEK;
  /** Sets consecutive slots and returns how many were empty. Since Redis 8.8. */
  arSet: typeof modules.ARSET;
  /** Sets consecutive slots and returns how many were empty. Since Redis 8.8. */
  ARSET: typeof modules.ARSET;
  /** Lets the next command use a slot that the node is still importing. Since Redis 3.0. */
  asking: typeof modules.ASKING;
  /** Lets the next command use a slot that the node is still importing. Since Redis 3.0. */
  ASKING: typeof modules.ASKING;
  /** Logs the connection in, as the default user unless another is named. Since Redis 1.0. */
  auth: typeof modules.AUTH;
  /** Logs the connection in, as the default user unless another is named. Since Redis 1.0. */
  AUTH: typeof modules.AUTH;
  /** Cancels a backup that is not sealed yet. Since Redis 8.10; not run against a real server. */
  backupAbort: typeof modules.BACKUP_ABORT;
  /** Cancels a backup that is not sealed yet. Since Redis 8.10; not run against a real server. */
  BACKUP_ABORT: typeof modules.BACKUP_ABORT;
  /** Deletes the files of a finished backup. Since Redis 8.10; not run against a real server. */
  backupCleanup: typeof modules.BACKUP_CLEANUP;
  /** Deletes the files of a finished backup. Since Redis 8.10; not run against a real server. */
  BACKUP_CLEANUP: typeof modules.BACKUP_CLEANUP;
  /** Lists the files of the backup. Since Redis 8.10; not run against a real server. */
  backupList: typeof modules.BACKUP_LIST;
  /** Lists the files of the backup. Since Redis 8.10; not run against a real server. */
  BACKUP_LIST: typeof modules.BACKUP_LIST;
  /** Ends the backup here, so that its files can be copied. Since Redis 8.10; not run against a real server. */
  backupSeal: typeof modules.BACKUP_SEAL;
  /** Ends the backup here, so that its files can be copied. Since Redis 8.10; not run against a real server. */
  BACKUP_SEAL: typeof modules.BACKUP_SEAL;
  /** Takes a snapshot and records the writes after it. Since Redis 8.10; not run against a real server. */
  backupStart: typeof modules.BACKUP_START;
  /** Takes a snapshot and records the writes after it. Since Redis 8.10; not run against a real server. */
  BACKUP_START: typeof modules.BACKUP_START;
  /** Tells how far the backup has come. Since Redis 8.10; not run against a real server. */
  backupStatus: typeof modules.BACKUP_STATUS;
  /** Tells how far the backup has come. Since Redis 8.10; not run against a real server. */
  BACKUP_STATUS: typeof modules.BACKUP_STATUS;
  /** Starts compacting the append-only file in the background. Since Redis 1.0. */
  bgRewriteAof: typeof modules.BGREWRITEAOF;
  /** Starts compacting the append-only file in the background. Since Redis 1.0. */
  BGREWRITEAOF: typeof modules.BGREWRITEAOF;
  /** Starts saving a snapshot in the background. Since Redis 1.0. */
  bgSave: typeof modules.BGSAVE;
  /** Starts saving a snapshot in the background. Since Redis 1.0. */
  BGSAVE: typeof modules.BGSAVE;
  /** Counts the bits that are set, in the whole value or in a range. Since Redis 2.6. */
  bitCount: typeof modules.BITCOUNT;
  /** Counts the bits that are set, in the whole value or in a range. Since Redis 2.6. */
  BITCOUNT: typeof modules.BITCOUNT;
  /** Reads and writes integers inside a string; one that fails to fit gives `null`. Since Redis 3.2. */
  bitField: typeof modules.BITFIELD;
  /** Reads and writes integers inside a string; one that fails to fit gives `null`. Since Redis 3.2. */
  BITFIELD: typeof modules.BITFIELD;
  /** Reads integers inside a string. Since Redis 6.0. */
  bitFieldRo: typeof modules.BITFIELD_RO;
  /** Reads integers inside a string. Since Redis 6.0. */
  BITFIELD_RO: typeof modules.BITFIELD_RO;
  /** Combines values bit by bit, stores the result and returns its length. Since Redis 2.6. */
  bitOp: typeof modules.BITOP;
  /** Combines values bit by bit, stores the result and returns its length. Since Redis 2.6. */
  BITOP: typeof modules.BITOP;
  /** Returns the offset of the first bit that is 0 or 1, or -1 if none is. Since Redis 2.8. */
  bitPos: typeof modules.BITPOS;
  /** Returns the offset of the first bit that is 0 or 1, or -1 if none is. Since Redis 2.8. */
  BITPOS: typeof modules.BITPOS;
  /** Lists the offsets of the set bits in a range. Since Redis 8.12; not run against a real server. */
  bitRangeIntArray: typeof modules.BITRANGEINTARRAY;
  /** Lists the offsets of the set bits in a range. Since Redis 8.12; not run against a real server. */
  BITRANGEINTARRAY: typeof modules.BITRANGEINTARRAY;
  /** Lifts a key's protection; returns 1 if it had it. Since Redis 8.12; not run against a real server. */
  blessClear: typeof modules.BLESS_CLEAR;
  /** Lifts a key's protection; returns 1 if it had it. Since Redis 8.12; not run against a real server. */
  BLESS_CLEAR: typeof modules.BLESS_CLEAR;
  /** Returns a key's protections. Since Redis 8.12; not run against a real server. */
  blessGet: typeof modules.BLESS_GET;
  /** Returns a key's protections. Since Redis 8.12; not run against a real server. */
  BLESS_GET: typeof modules.BLESS_GET;
  /** Takes one step through the protected keys. Since Redis 8.12; not run against a real server. */
  blessScan: typeof modules.BLESS_SCAN;
  /** Takes one step through the protected keys. Since Redis 8.12; not run against a real server. */
  BLESS_SCAN: typeof modules.BLESS_SCAN;
  /** Protects a key; returns 1 if that is new. Since Redis 8.12; not run against a real server. */
  blessSet: typeof modules.BLESS_SET;
  /** Protects a key; returns 1 if that is new. Since Redis 8.12; not run against a real server. */
  BLESS_SET: typeof modules.BLESS_SET;
  /** Moves an element from one list to another, waiting up to `timeout` seconds. Since Redis 6.2. */
  blMove: typeof modules.BLMOVE;
  /** Moves an element from one list to another, waiting up to `timeout` seconds. Since Redis 6.2. */
  BLMOVE: typeof modules.BLMOVE;
  /** Moves several elements from one list to another, waiting up to `timeout` seconds. Since Redis 8.10; not run against a real server. */
  blMoveM: typeof modules.BLMOVEM;
  /** Moves several elements from one list to another, waiting up to `timeout` seconds. Since Redis 8.10; not run against a real server. */
  BLMOVEM: typeof modules.BLMOVEM;
  /** Pops elements from the first list that has any, waiting up to `timeout` seconds. Since Redis 7.0. */
  blmPop: typeof modules.BLMPOP;
  /** Pops elements from the first list that has any, waiting up to `timeout` seconds. Since Redis 7.0. */
  BLMPOP: typeof modules.BLMPOP;
  /** Pops the head of the first list that has one, waiting up to `timeout` seconds. Since Redis 2.0. */
  blPop: typeof modules.BLPOP;
  /** Pops the head of the first list that has one, waiting up to `timeout` seconds. Since Redis 2.0. */
  BLPOP: typeof modules.BLPOP;
  /** Pops the tail of the first list that has one, waiting up to `timeout` seconds. Since Redis 2.0. */
  brPop: typeof modules.BRPOP;
  /** Pops the tail of the first list that has one, waiting up to `timeout` seconds. Since Redis 2.0. */
  BRPOP: typeof modules.BRPOP;
  /** Moves the tail of one list to the head of another, waiting up to `timeout` seconds. Since Redis 2.2. */
  brPopLPush: typeof modules.BRPOPLPUSH;
  /** Moves the tail of one list to the head of another, waiting up to `timeout` seconds. Since Redis 2.2. */
  BRPOPLPUSH: typeof modules.BRPOPLPUSH;
  /** Moves the lowest or highest members to another sorted set, waiting up to `timeout` seconds. Since Redis 8.12; not run against a real server. */
  bzMove: typeof modules.BZMOVE;
  /** Moves the lowest or highest members to another sorted set, waiting up to `timeout` seconds. Since Redis 8.12; not run against a real server. */
  BZMOVE: typeof modules.BZMOVE;
  /** Pops members from the first sorted set that has any, waiting up to `timeout` seconds. Since Redis 7.0. */
  bzmPop: typeof modules.BZMPOP;
  /** Pops members from the first sorted set that has any, waiting up to `timeout` seconds. Since Redis 7.0. */
  BZMPOP: typeof modules.BZMPOP;
  /** Pops the highest member of the first sorted set that has one, waiting up to `timeout` seconds. Since Redis 5.0. */
  bzPopMax: typeof modules.BZPOPMAX;
  /** Pops the highest member of the first sorted set that has one, waiting up to `timeout` seconds. Since Redis 5.0. */
  BZPOPMAX: typeof modules.BZPOPMAX;
  /** Pops the lowest member of the first sorted set that has one, waiting up to `timeout` seconds. Since Redis 5.0. */
  bzPopMin: typeof modules.BZPOPMIN;
  /** Pops the lowest member of the first sorted set that has one, waiting up to `timeout` seconds. Since Redis 5.0. */
  BZPOPMIN: typeof modules.BZPOPMIN;
  /** Opts the next command's keys in to tracking, or out of it. Since Redis 6.0. */
  clientCaching: typeof modules.CLIENT_CACHING;
  /** Opts the next command's keys in to tracking, or out of it. Since Redis 6.0. */
  CLIENT_CACHING: typeof modules.CLIENT_CACHING;
  /** Tells the server what this connection can handle, such as `redirect`. Since Valkey 8.0. */
  clientCapa: typeof modules.CLIENT_CAPA;
  /** Tells the server what this connection can handle, such as `redirect`. Since Valkey 8.0. */
  CLIENT_CAPA: typeof modules.CLIENT_CAPA;
  /** Returns the connection's name, or `null` if it has none. Since Redis 2.6. */
  clientGetName: typeof modules.CLIENT_GETNAME;
  /** Returns the connection's name, or `null` if it has none. Since Redis 2.6. */
  CLIENT_GETNAME: typeof modules.CLIENT_GETNAME;
  /** Returns the id that invalidations go to: 0 for this connection, -1 if not tracking. Since Redis 6.0. */
  clientGetRedir: typeof modules.CLIENT_GETREDIR;
  /** Returns the id that invalidations go to: 0 for this connection, -1 if not tracking. Since Redis 6.0. */
  CLIENT_GETREDIR: typeof modules.CLIENT_GETREDIR;
  /** Returns the connection's id. Since Redis 5.0. */
  clientId: typeof modules.CLIENT_ID;
  /** Returns the connection's id. Since Redis 5.0. */
  CLIENT_ID: typeof modules.CLIENT_ID;
  /** Lets the connection see expired keys while the server is in import mode. Since Valkey 8.1. */
  clientImportSource: typeof modules.CLIENT_IMPORT_SOURCE;
  /** Lets the connection see expired keys while the server is in import mode. Since Valkey 8.1. */
  'CLIENT_IMPORT-SOURCE': typeof modules.CLIENT_IMPORT_SOURCE;
  /** Lets the connection see expired keys while the server is in import mode. Since Valkey 8.1. */
  CLIENT_IMPORT_SOURCE: typeof modules.CLIENT_IMPORT_SOURCE;
  /** Describes this connection. Since Redis 6.2. */
  clientInfo: typeof modules.CLIENT_INFO;
  /** Describes this connection. Since Redis 6.2. */
  CLIENT_INFO: typeof modules.CLIENT_INFO;
  /** Closes the connections that match every filter, and counts them. Since Redis 2.4. */
  clientKill: typeof modules.CLIENT_KILL;
  /** Closes the connections that match every filter, and counts them. Since Redis 2.4. */
  CLIENT_KILL: typeof modules.CLIENT_KILL;
  /** Describes every connection, or those that match the filters. Since Redis 2.4. */
  clientList: typeof modules.CLIENT_LIST;
  /** Describes every connection, or those that match the filters. Since Redis 2.4. */
  CLIENT_LIST: typeof modules.CLIENT_LIST;
  /** Spares the connection when the server evicts clients to free memory. Since Redis 7.0. */
  clientNoEvict: typeof modules.CLIENT_NO_EVICT;
  /** Spares the connection when the server evicts clients to free memory. Since Redis 7.0. */
  'CLIENT_NO-EVICT': typeof modules.CLIENT_NO_EVICT;
  /** Spares the connection when the server evicts clients to free memory. Since Redis 7.0. */
  CLIENT_NO_EVICT: typeof modules.CLIENT_NO_EVICT;
  /** Keeps the connection's commands from counting as a use of their keys. Since Redis 7.2. */
  clientNoTouch: typeof modules.CLIENT_NO_TOUCH;
  /** Keeps the connection's commands from counting as a use of their keys. Since Redis 7.2. */
  'CLIENT_NO-TOUCH': typeof modules.CLIENT_NO_TOUCH;
  /** Keeps the connection's commands from counting as a use of their keys. Since Redis 7.2. */
  CLIENT_NO_TOUCH: typeof modules.CLIENT_NO_TOUCH;
  /** Holds back every client's commands, or only their writes, for a time. Since Redis 3.0. */
  clientPause: typeof modules.CLIENT_PAUSE;
  /** Holds back every client's commands, or only their writes, for a time. Since Redis 3.0. */
  CLIENT_PAUSE: typeof modules.CLIENT_PAUSE;
  /** Records the name or the version of the library behind the connection. Since Redis 7.2. */
  clientSetInfo: typeof modules.CLIENT_SETINFO;
  /** Records the name or the version of the library behind the connection. Since Redis 7.2. */
  CLIENT_SETINFO: typeof modules.CLIENT_SETINFO;
  /** Names the connection. An empty name removes it. Since Redis 2.6. */
  clientSetName: typeof modules.CLIENT_SETNAME;
  /** Names the connection. An empty name removes it. Since Redis 2.6. */
  CLIENT_SETNAME: typeof modules.CLIENT_SETNAME;
  /** Turns invalidation messages for the keys that were read on or off. Since Redis 6.0. */
  clientTracking: typeof modules.CLIENT_TRACKING;
  /** Turns invalidation messages for the keys that were read on or off. Since Redis 6.0. */
  CLIENT_TRACKING: typeof modules.CLIENT_TRACKING;
  /** Describes how the connection's keys are tracked. Since Redis 6.2. */
  clientTrackingInfo: typeof modules.CLIENT_TRACKINGINFO;
  /** Describes how the connection's keys are tracked. Since Redis 6.2. */
  CLIENT_TRACKINGINFO: typeof modules.CLIENT_TRACKINGINFO;
  /** Ends another connection's blocking command, and returns 1 if there was one. Since Redis 5.0. */
  clientUnblock: typeof modules.CLIENT_UNBLOCK;
  /** Ends another connection's blocking command, and returns 1 if there was one. Since Redis 5.0. */
  CLIENT_UNBLOCK: typeof modules.CLIENT_UNBLOCK;
  /** Ends a pause early. Since Redis 6.2. */
  clientUnpause: typeof modules.CLIENT_UNPAUSE;
  /** Ends a pause early. Since Redis 6.2. */
  CLIENT_UNPAUSE: typeof modules.CLIENT_UNPAUSE;
  /** Takes one step through the keys of all slots, from the cursor `'0'` until it returns. Since Valkey 9.1. */
  clusterScan: typeof modules.CLUSTERSCAN;
  /** Takes one step through the keys of all slots, from the cursor `'0'` until it returns. Since Valkey 9.1. */
  CLUSTERSCAN: typeof modules.CLUSTERSCAN;
  /** Gives unassigned slots to the node. Since Redis 3.0. */
  clusterAddSlots: typeof modules.CLUSTER_ADDSLOTS;
  /** Gives unassigned slots to the node. Since Redis 3.0. */
  CLUSTER_ADDSLOTS: typeof modules.CLUSTER_ADDSLOTS;
  /** Gives ranges of unassigned slots to the node. Since Redis 7.0. */
  clusterAddSlotsRange: typeof modules.CLUSTER_ADDSLOTSRANGE;
  /** Gives ranges of unassigned slots to the node. Since Redis 7.0. */
  CLUSTER_ADDSLOTSRANGE: typeof modules.CLUSTER_ADDSLOTSRANGE;
  /** Raises the node's configuration epoch unless it is the highest already. Since Redis 3.0. */
  clusterBumpEpoch: typeof modules.CLUSTER_BUMPEPOCH;
  /** Raises the node's configuration epoch unless it is the highest already. Since Redis 3.0. */
  CLUSTER_BUMPEPOCH: typeof modules.CLUSTER_BUMPEPOCH;
  /** Cancels the migrations that were started on this node. Since Valkey 9.0. */
  clusterCancelSlotMigrations: typeof modules.CLUSTER_CANCELSLOTMIGRATIONS;
  /** Cancels the migrations that were started on this node. Since Valkey 9.0. */
  CLUSTER_CANCELSLOTMIGRATIONS: typeof modules.CLUSTER_CANCELSLOTMIGRATIONS;
  /** Counts the node's keys in a slot. Since Redis 3.0. */
  clusterCountKeysInSlot: typeof modules.CLUSTER_COUNTKEYSINSLOT;
  /** Counts the node's keys in a slot. Since Redis 3.0. */
  CLUSTER_COUNTKEYSINSLOT: typeof modules.CLUSTER_COUNTKEYSINSLOT;
  /** Counts the nodes that currently report a node as failing. Since Redis 3.0. */
  clusterCountFailureReports: typeof modules.CLUSTER_COUNT_FAILURE_REPORTS;
  /** Counts the nodes that currently report a node as failing. Since Redis 3.0. */
  'CLUSTER_COUNT-FAILURE-REPORTS': typeof modules.CLUSTER_COUNT_FAILURE_REPORTS;
  /** Counts the nodes that currently report a node as failing. Since Redis 3.0. */
  CLUSTER_COUNT_FAILURE_REPORTS: typeof modules.CLUSTER_COUNT_FAILURE_REPORTS;
  /** Makes the node forget who serves the slots. Since Redis 3.0. */
  clusterDelSlots: typeof modules.CLUSTER_DELSLOTS;
  /** Makes the node forget who serves the slots. Since Redis 3.0. */
  CLUSTER_DELSLOTS: typeof modules.CLUSTER_DELSLOTS;
  /** Makes the node forget who serves the ranges of slots. Since Redis 7.0. */
  clusterDelSlotsRange: typeof modules.CLUSTER_DELSLOTSRANGE;
  /** Makes the node forget who serves the ranges of slots. Since Redis 7.0. */
  CLUSTER_DELSLOTSRANGE: typeof modules.CLUSTER_DELSLOTSRANGE;
  /** Makes a replica take its primary's place. Since Redis 3.0. */
  clusterFailover: typeof modules.CLUSTER_FAILOVER;
  /** Makes a replica take its primary's place. Since Redis 3.0. */
  CLUSTER_FAILOVER: typeof modules.CLUSTER_FAILOVER;
  /** Deletes the node's keys in a slot. Since Valkey 9.0. */
  clusterFlushSlot: typeof modules.CLUSTER_FLUSHSLOT;
  /** Deletes the node's keys in a slot. Since Valkey 9.0. */
  CLUSTER_FLUSHSLOT: typeof modules.CLUSTER_FLUSHSLOT;
  /** Makes a node that has no keys give up all its slots. Since Redis 3.0. */
  clusterFlushSlots: typeof modules.CLUSTER_FLUSHSLOTS;
  /** Makes a node that has no keys give up all its slots. Since Redis 3.0. */
  CLUSTER_FLUSHSLOTS: typeof modules.CLUSTER_FLUSHSLOTS;
  /** Removes another node from this node's view of the cluster. Since Redis 3.0. */
  clusterForget: typeof modules.CLUSTER_FORGET;
  /** Removes another node from this node's view of the cluster. Since Redis 3.0. */
  CLUSTER_FORGET: typeof modules.CLUSTER_FORGET;
  /** Lists up to `count` of the node's keys in a slot. Since Redis 3.0. */
  clusterGetKeysInSlot: typeof modules.CLUSTER_GETKEYSINSLOT;
  /** Lists up to `count` of the node's keys in a slot. Since Redis 3.0. */
  CLUSTER_GETKEYSINSLOT: typeof modules.CLUSTER_GETKEYSINSLOT;
  /** Describes the node's running and recent slot migrations. Since Valkey 9.0. */
  clusterGetSlotMigrations: typeof modules.CLUSTER_GETSLOTMIGRATIONS;
  /** Describes the node's running and recent slot migrations. Since Valkey 9.0. */
  CLUSTER_GETSLOTMIGRATIONS: typeof modules.CLUSTER_GETSLOTMIGRATIONS;
  /** Returns the node's report on the state of the cluster, as text. Since Redis 3.0. */
  clusterInfo: typeof modules.CLUSTER_INFO;
  /** Returns the node's report on the state of the cluster, as text. Since Redis 3.0. */
  CLUSTER_INFO: typeof modules.CLUSTER_INFO;
  /** Returns the slot of a key, taken as given, without any `keyPrefix`. Since Redis 3.0. */
  clusterKeySlot: typeof modules.CLUSTER_KEYSLOT;
  /** Returns the slot of a key, taken as given, without any `keyPrefix`. Since Redis 3.0. */
  CLUSTER_KEYSLOT: typeof modules.CLUSTER_KEYSLOT;
  /** Describes the node's connections to and from other nodes. Since Redis 7.0. */
  clusterLinks: typeof modules.CLUSTER_LINKS;
  /** Describes the node's connections to and from other nodes. Since Redis 7.0. */
  CLUSTER_LINKS: typeof modules.CLUSTER_LINKS;
  /** Introduces the node to another, which joins their clusters. Since Redis 3.0. */
  clusterMeet: typeof modules.CLUSTER_MEET;
  /** Introduces the node to another, which joins their clusters. Since Redis 3.0. */
  CLUSTER_MEET: typeof modules.CLUSTER_MEET;
  /** Starts moving slots from this node to others, each range at one stroke. Since Valkey 9.0. */
  clusterMigrateSlots: typeof modules.CLUSTER_MIGRATESLOTS;
  /** Starts moving slots from this node to others, each range at one stroke. Since Valkey 9.0. */
  CLUSTER_MIGRATESLOTS: typeof modules.CLUSTER_MIGRATESLOTS;
  /** Starts, cancels or describes a migration. The next three type each one's reply. Since Redis 8.4. */
  clusterMigration: typeof modules.CLUSTER_MIGRATION;
  /** Starts, cancels or describes a migration. The next three type each one's reply. Since Redis 8.4. */
  CLUSTER_MIGRATION: typeof modules.CLUSTER_MIGRATION;
  /** Cancels a migration task or, given `'ALL'`, every one, and counts them. Since Redis 8.4. */
  clusterMigrationCancel: typeof modules.CLUSTER_MIGRATION_CANCEL;
  /** Cancels a migration task or, given `'ALL'`, every one, and counts them. Since Redis 8.4. */
  CLUSTER_MIGRATION_CANCEL: typeof modules.CLUSTER_MIGRATION_CANCEL;
  /** Starts moving slots to this node at one stroke, and returns the task's id. Since Redis 8.4. */
  clusterMigrationImport: typeof modules.CLUSTER_MIGRATION_IMPORT;
  /** Starts moving slots to this node at one stroke, and returns the task's id. Since Redis 8.4. */
  CLUSTER_MIGRATION_IMPORT: typeof modules.CLUSTER_MIGRATION_IMPORT;
  /** Describes a migration task, or all that the node knows. Since Redis 8.4. */
  clusterMigrationStatus: typeof modules.CLUSTER_MIGRATION_STATUS;
  /** Describes a migration task, or all that the node knows. Since Redis 8.4. */
  CLUSTER_MIGRATION_STATUS: typeof modules.CLUSTER_MIGRATION_STATUS;
  /** Returns the node's id. Since Redis 3.0. */
  clusterMyId: typeof modules.CLUSTER_MYID;
  /** Returns the node's id. Since Redis 3.0. */
  CLUSTER_MYID: typeof modules.CLUSTER_MYID;
  /** Returns the id of the node's shard. Since Redis 7.2. */
  clusterMyShardId: typeof modules.CLUSTER_MYSHARDID;
  /** Returns the id of the node's shard. Since Redis 7.2. */
  CLUSTER_MYSHARDID: typeof modules.CLUSTER_MYSHARDID;
  /** Returns the node's view of the cluster as text, a line for each node. Since Redis 3.0. */
  clusterNodes: typeof modules.CLUSTER_NODES;
  /** Returns the node's view of the cluster as text, a line for each node. Since Redis 3.0. */
  CLUSTER_NODES: typeof modules.CLUSTER_NODES;
  /** Returns the line of CLUSTER NODES for each replica of a primary. Since Redis 5.0. */
  clusterReplicas: typeof modules.CLUSTER_REPLICAS;
  /** Returns the line of CLUSTER NODES for each replica of a primary. Since Redis 5.0. */
  CLUSTER_REPLICAS: typeof modules.CLUSTER_REPLICAS;
  /** Makes the node a replica of a primary. On Valkey 9, `'NO', 'ONE'` makes it an empty primary. Since Redis 3.0. */
  clusterReplicate: typeof modules.CLUSTER_REPLICATE;
  /** Makes the node a replica of a primary. On Valkey 9, `'NO', 'ONE'` makes it an empty primary. Since Redis 3.0. */
  CLUSTER_REPLICATE: typeof modules.CLUSTER_REPLICATE;
  /** Makes the node forget its slots and all other nodes and, if HARD, its id. Since Redis 3.0. */
  clusterReset: typeof modules.CLUSTER_RESET;
  /** Makes the node forget its slots and all other nodes and, if HARD, its id. Since Redis 3.0. */
  CLUSTER_RESET: typeof modules.CLUSTER_RESET;
  /** Writes the node's view of the cluster to disk. Since Redis 3.0. */
  clusterSaveConfig: typeof modules.CLUSTER_SAVECONFIG;
  /** Writes the node's view of the cluster to disk. Since Redis 3.0. */
  CLUSTER_SAVECONFIG: typeof modules.CLUSTER_SAVECONFIG;
  /** Starts, finishes or cancels the move of a slot between nodes. Since Redis 3.0. */
  clusterSetSlot: typeof modules.CLUSTER_SETSLOT;
  /** Starts, finishes or cancels the move of a slot between nodes. Since Redis 3.0. */
  CLUSTER_SETSLOT: typeof modules.CLUSTER_SETSLOT;
  /** Sets the configuration epoch of a new node. Since Redis 3.0. */
  clusterSetConfigEpoch: typeof modules.CLUSTER_SET_CONFIG_EPOCH;
  /** Sets the configuration epoch of a new node. Since Redis 3.0. */
  'CLUSTER_SET-CONFIG-EPOCH': typeof modules.CLUSTER_SET_CONFIG_EPOCH;
  /** Sets the configuration epoch of a new node. Since Redis 3.0. */
  CLUSTER_SET_CONFIG_EPOCH: typeof modules.CLUSTER_SET_CONFIG_EPOCH;
  /** Describes each shard: its ranges of slots and its nodes. Since Redis 7.0. */
  clusterShards: typeof modules.CLUSTER_SHARDS;
  /** Describes each shard: its ranges of slots and its nodes. Since Redis 7.0. */
  CLUSTER_SHARDS: typeof modules.CLUSTER_SHARDS;
  /** The older name of CLUSTER REPLICAS. Since Redis 3.0. */
  clusterSlaves: typeof modules.CLUSTER_SLAVES;
  /** The older name of CLUSTER REPLICAS. Since Redis 3.0. */
  CLUSTER_SLAVES: typeof modules.CLUSTER_SLAVES;
  /** Lists each range of slots with the nodes that serve it. Since Redis 3.0. */
  clusterSlots: typeof modules.CLUSTER_SLOTS;
  /** Lists each range of slots with the nodes that serve it. Since Redis 3.0. */
  CLUSTER_SLOTS: typeof modules.CLUSTER_SLOTS;
  /** Reports the use of slots, by range or by rank. Since Redis 8.2 and Valkey 8.0. */
  clusterSlotStats: typeof modules.CLUSTER_SLOT_STATS;
  /** Reports the use of slots, by range or by rank. Since Redis 8.2 and Valkey 8.0. */
  'CLUSTER_SLOT-STATS': typeof modules.CLUSTER_SLOT_STATS;
  /** Reports the use of slots, by range or by rank. Since Redis 8.2 and Valkey 8.0. */
  CLUSTER_SLOT_STATS: typeof modules.CLUSTER_SLOT_STATS;
  /** Describes every command that the server has. Since Redis 2.8. */
  command: typeof modules.COMMAND;
  /** Describes every command that the server has. Since Redis 2.8. */
  COMMAND: typeof modules.COMMAND;
  /** Returns the latest entries of a command log, or all for a count of -1. Since Valkey 8.1. */
  commandLogGet: typeof modules.COMMANDLOG_GET;
  /** Returns the latest entries of a command log, or all for a count of -1. Since Valkey 8.1. */
  COMMANDLOG_GET: typeof modules.COMMANDLOG_GET;
  /** Counts the entries of a command log. Since Valkey 8.1. */
  commandLogLen: typeof modules.COMMANDLOG_LEN;
  /** Counts the entries of a command log. Since Valkey 8.1. */
  COMMANDLOG_LEN: typeof modules.COMMANDLOG_LEN;
  /** Empties a command log. Since Valkey 8.1. */
  commandLogReset: typeof modules.COMMANDLOG_RESET;
  /** Empties a command log. Since Valkey 8.1. */
  COMMANDLOG_RESET: typeof modules.COMMANDLOG_RESET;
  /** Counts the server's commands. Since Redis 2.8. */
  commandCount: typeof modules.COMMAND_COUNT;
  /** Counts the server's commands. Since Redis 2.8. */
  COMMAND_COUNT: typeof modules.COMMAND_COUNT;
  /** Returns the documentation of the named commands, or of all. Since Redis 7.0. */
  commandDocs: typeof modules.COMMAND_DOCS;
  /** Returns the documentation of the named commands, or of all. Since Redis 7.0. */
  COMMAND_DOCS: typeof modules.COMMAND_DOCS;
  /** Picks the keys out of a command with its arguments. Since Redis 2.8. */
  commandGetKeys: typeof modules.COMMAND_GETKEYS;
  /** Picks the keys out of a command with its arguments. Since Redis 2.8. */
  COMMAND_GETKEYS: typeof modules.COMMAND_GETKEYS;
  /** Picks the keys out of a command, and tells how it uses each. Since Redis 7.0. */
  commandGetKeysAndFlags: typeof modules.COMMAND_GETKEYSANDFLAGS;
  /** Picks the keys out of a command, and tells how it uses each. Since Redis 7.0. */
  COMMAND_GETKEYSANDFLAGS: typeof modules.COMMAND_GETKEYSANDFLAGS;
  /** Describes the named commands, or all of them; `null` stands for an unknown one. Since Redis 2.8. */
  commandInfo: typeof modules.COMMAND_INFO;
  /** Describes the named commands, or all of them; `null` stands for an unknown one. Since Redis 2.8. */
  COMMAND_INFO: typeof modules.COMMAND_INFO;
  /** Lists the names of the commands and subcommands. Since Redis 7.0. */
  commandList: typeof modules.COMMAND_LIST;
  /** Lists the names of the commands and subcommands. Since Redis 7.0. */
  COMMAND_LIST: typeof modules.COMMAND_LIST;
  /** Returns the settings whose names match any of the globs. Since Redis 2.0. */
  configGet: typeof modules.CONFIG_GET;
  /** Returns the settings whose names match any of the globs. Since Redis 2.0. */
  CONFIG_GET: typeof modules.CONFIG_GET;
  /** Sets the counters that INFO reports back to zero. Since Redis 2.0. */
  configResetStat: typeof modules.CONFIG_RESETSTAT;
  /** Sets the counters that INFO reports back to zero. Since Redis 2.0. */
  CONFIG_RESETASTAT: typeof modules.CONFIG_RESETSTAT;
  /** Sets the counters that INFO reports back to zero. Since Redis 2.0. */
  CONFIG_RESETSTAT: typeof modules.CONFIG_RESETSTAT;
  /** Writes the current settings to the configuration file. Since Redis 2.8. */
  configRewrite: typeof modules.CONFIG_REWRITE;
  /** Writes the current settings to the configuration file. Since Redis 2.8. */
  CONFIG_REWRITE: typeof modules.CONFIG_REWRITE;
  /** Changes one setting, or several at once. Since Redis 2.0. */
  configSet: typeof modules.CONFIG_SET;
  /** Changes one setting, or several at once. Since Redis 2.0. */
  CONFIG_SET: typeof modules.CONFIG_SET;
  /** Copies a key; returns 1 if it did. Since Redis 6.2. */
  copy: typeof modules.COPY;
  /** Copies a key; returns 1 if it did. Since Redis 6.2. */
  COPY: typeof modules.COPY;
  /** Counts the keys in the database. Since Redis 1.0. */
  dbSize: typeof modules.DBSIZE;
  /** Counts the keys in the database. Since Redis 1.0. */
  DBSIZE: typeof modules.DBSIZE;
  /** Runs one of the server's debugging aids, and returns its reply as it comes. Since Redis 1.0. */
  debug: typeof modules.DEBUG;
  /** Runs one of the server's debugging aids, and returns its reply as it comes. Since Redis 1.0. */
  DEBUG: typeof modules.DEBUG;
  /** Subtracts one from a counter and returns the result. Since Redis 1.0. */
  decr: typeof modules.DECR;
  /** Subtracts one from a counter and returns the result. Since Redis 1.0. */
  DECR: typeof modules.DECR;
  /** Subtracts an integer from a counter and returns the result. Since Redis 1.0. */
  decrBy: typeof modules.DECRBY;
  /** Subtracts an integer from a counter and returns the result. Since Redis 1.0. */
  DECRBY: typeof modules.DECRBY;
  /** Deletes one key or an array of keys and returns how many there were. Since Redis 1.0. */
  del: typeof modules.DEL;
  /** Deletes one key or an array of keys and returns how many there were. Since Redis 1.0. */
  DEL: typeof modules.DEL;
  /** Deletes the key if its value passes a test. Since Redis 8.4. */
  delEx: typeof modules.DELEX;
  /** Deletes the key if its value passes a test. Since Redis 8.4. */
  DELEX: typeof modules.DELEX;
  /** Deletes the key if it has this value; returns 1 if it did. Since Valkey 9.0. */
  delIfEq: typeof modules.DELIFEQ;
  /** Deletes the key if it has this value; returns 1 if it did. Since Valkey 9.0. */
  DELIFEQ: typeof modules.DELIFEQ;
  /** Returns a hash of the key's value, in hex. Since Redis 8.4. */
  digest: typeof modules.DIGEST;
  /** Returns a hash of the key's value, in hex. Since Redis 8.4. */
  DIGEST: typeof modules.DIGEST;
  /** Abandons an open transaction and forgets every watched key. Since Redis 2.0. */
  discard: typeof modules.DISCARD;
  /** Abandons an open transaction and forgets every watched key. Since Redis 2.0. */
  DISCARD: typeof modules.DISCARD;
  /** Serialises a key for `restore`. The reply is binary: map it to a Buffer. Since Redis 2.6. */
  dump: typeof modules.DUMP;
  /** Serialises a key for `restore`. The reply is binary: map it to a Buffer. Since Redis 2.6. */
  DUMP: typeof modules.DUMP;
  /** Returns the message. Since Redis 1.0. */
  echo: typeof modules.ECHO;
  /** Returns the message. Since Redis 1.0. */
  ECHO: typeof modules.ECHO;
  /** Runs a Lua script. Since Redis 2.6. */
  eval: typeof modules.EVAL;
  /** Runs a Lua script. Since Redis 2.6. */
  EVAL: typeof modules.EVAL;
  /** Runs the cached script with this SHA-1 digest. Since Redis 2.6. */
  evalSha: typeof modules.EVALSHA;
  /** Runs the cached script with this SHA-1 digest. Since Redis 2.6. */
  EVALSHA: typeof modules.EVALSHA;
  /** Runs the cached script with this SHA-1 digest, which may only read. Since Redis 7.0. */
  evalShaRo: typeof modules.EVALSHA_RO;
  /** Runs the cached script with this SHA-1 digest, which may only read. Since Redis 7.0. */
  EVALSHA_RO: typeof modules.EVALSHA_RO;
  /** Runs a Lua script that may only read. Since Redis 7.0. */
  evalRo: typeof modules.EVAL_RO;
  /** Runs a Lua script that may only read. Since Redis 7.0. */
  EVAL_RO: typeof modules.EVAL_RO;
  /** Returns how many of the keys exist. Since Redis 1.0. */
  exists: typeof modules.EXISTS;
  /** Returns how many of the keys exist. Since Redis 1.0. */
  EXISTS: typeof modules.EXISTS;
  /** Sets a key's time to live in seconds; returns 1 if it did. Since Redis 1.0. */
  expire: typeof modules.EXPIRE;
  /** Sets a key's time to live in seconds; returns 1 if it did. Since Redis 1.0. */
  EXPIRE: typeof modules.EXPIRE;
  /** Makes a key expire at a `Date` or a Unix second; returns 1 if it did. Since Redis 1.2. */
  expireAt: typeof modules.EXPIREAT;
  /** Makes a key expire at a `Date` or a Unix second; returns 1 if it did. Since Redis 1.2. */
  EXPIREAT: typeof modules.EXPIREAT;
  /** Returns when a key expires, in Unix seconds: -1 if never, -2 if no key. Since Redis 7.0. */
  expireTime: typeof modules.EXPIRETIME;
  /** Returns when a key expires, in Unix seconds: -1 if never, -2 if no key. Since Redis 7.0. */
  EXPIRETIME: typeof modules.EXPIRETIME;
  /** Swaps the roles of this primary and a replica, losing no write. Since Redis 6.2. */
  failover: typeof modules.FAILOVER;
  /** Swaps the roles of this primary and a replica, losing no write. Since Redis 6.2. */
  FAILOVER: typeof modules.FAILOVER;
  /** Calls a function of a loaded library. Since Redis 7.0. */
  fCall: typeof modules.FCALL;
  /** Calls a function of a loaded library. Since Redis 7.0. */
  FCALL: typeof modules.FCALL;
  /** Calls a function that is flagged `no-writes`. Since Redis 7.0. */
  fCallRo: typeof modules.FCALL_RO;
  /** Calls a function that is flagged `no-writes`. Since Redis 7.0. */
  FCALL_RO: typeof modules.FCALL_RO;
  /** Deletes every key of every database. Since Redis 1.0. */
  flushAll: typeof modules.FLUSHALL;
  /** Deletes every key of every database. Since Redis 1.0. */
  FLUSHALL: typeof modules.FLUSHALL;
  /** Deletes every key of the selected database. Since Redis 1.0. */
  flushDb: typeof modules.FLUSHDB;
  /** Deletes every key of the selected database. Since Redis 1.0. */
  FLUSHDB: typeof modules.FLUSHDB;
  /** Deletes a library with all its functions. Since Redis 7.0. */
  functionDelete: typeof modules.FUNCTION_DELETE;
  /** Deletes a library with all its functions. Since Redis 7.0. */
  FUNCTION_DELETE: typeof modules.FUNCTION_DELETE;
  /** Serializes every library; the payload is binary, so read it as a Buffer. Since Redis 7.0. */
  functionDump: typeof modules.FUNCTION_DUMP;
  /** Serializes every library; the payload is binary, so read it as a Buffer. Since Redis 7.0. */
  FUNCTION_DUMP: typeof modules.FUNCTION_DUMP;
  /** Deletes every library. Since Redis 7.0. */
  functionFlush: typeof modules.FUNCTION_FLUSH;
  /** Deletes every library. Since Redis 7.0. */
  FUNCTION_FLUSH: typeof modules.FUNCTION_FLUSH;
  /** Stops the running function, unless it has already written. Since Redis 7.0. */
  functionKill: typeof modules.FUNCTION_KILL;
  /** Stops the running function, unless it has already written. Since Redis 7.0. */
  FUNCTION_KILL: typeof modules.FUNCTION_KILL;
  /** Describes the libraries and their functions. Since Redis 7.0. */
  functionList: typeof modules.FUNCTION_LIST;
  /** Describes the libraries and their functions. Since Redis 7.0. */
  FUNCTION_LIST: typeof modules.FUNCTION_LIST;
  /** Describes the libraries and their functions, with the source of each library. Since Redis 7.0. */
  functionListWithCode: typeof modules.FUNCTION_LIST_WITHCODE;
  /** Describes the libraries and their functions, with the source of each library. Since Redis 7.0. */
  FUNCTION_LIST_WITHCODE: typeof modules.FUNCTION_LIST_WITHCODE;
  /** Loads a library and returns its name. Since Redis 7.0. */
  functionLoad: typeof modules.FUNCTION_LOAD;
  /** Loads a library and returns its name. Since Redis 7.0. */
  FUNCTION_LOAD: typeof modules.FUNCTION_LOAD;
  /** Loads the libraries in a payload from FUNCTION DUMP. Since Redis 7.0. */
  functionRestore: typeof modules.FUNCTION_RESTORE;
  /** Loads the libraries in a payload from FUNCTION DUMP. Since Redis 7.0. */
  FUNCTION_RESTORE: typeof modules.FUNCTION_RESTORE;
  /** Describes the running function, if any, and counts what each engine has loaded. Since Redis 7.0. */
  functionStats: typeof modules.FUNCTION_STATS;
  /** Describes the running function, if any, and counts what each engine has loaded. Since Redis 7.0. */
  FUNCTION_STATS: typeof modules.FUNCTION_STATS;
  /** Adds members at their positions, or moves them, and returns how many were new. Since Redis 3.2. */
  geoAdd: typeof modules.GEOADD;
  /** Adds members at their positions, or moves them, and returns how many were new. Since Redis 3.2. */
  GEOADD: typeof modules.GEOADD;
  /** Returns the distance between two members, in metres by default, or `null`. Since Redis 3.2. */
  geoDist: typeof modules.GEODIST;
  /** Returns the distance between two members, in metres by default, or `null`. Since Redis 3.2. */
  GEODIST: typeof modules.GEODIST;
  /** Returns each member's geohash, with `null` for one that is missing. Since Redis 3.2. */
  geoHash: typeof modules.GEOHASH;
  /** Returns each member's geohash, with `null` for one that is missing. Since Redis 3.2. */
  GEOHASH: typeof modules.GEOHASH;
  /** Returns each member's position, with `null` for one that is missing. Since Redis 3.2. */
  geoPos: typeof modules.GEOPOS;
  /** Returns each member's position, with `null` for one that is missing. Since Redis 3.2. */
  GEOPOS: typeof modules.GEOPOS;
  /** Returns the members within a distance of a point. Since Redis 3.2. */
  geoRadius: typeof modules.GEORADIUS;
  /** Returns the members within a distance of a point. Since Redis 3.2. */
  GEORADIUS: typeof modules.GEORADIUS;
  /** Returns the members within a distance of a member. Since Redis 3.2. */
  geoRadiusByMember: typeof modules.GEORADIUSBYMEMBER;
  /** Returns the members within a distance of a member. Since Redis 3.2. */
  GEORADIUSBYMEMBER: typeof modules.GEORADIUSBYMEMBER;
  /** Returns the members within a distance of a member. A replica can serve it. Since Redis 3.2.10. */
  geoRadiusByMemberRo: typeof modules.GEORADIUSBYMEMBER_RO;
  /** Returns the members within a distance of a member. A replica can serve it. Since Redis 3.2.10. */
  GEORADIUSBYMEMBER_RO: typeof modules.GEORADIUSBYMEMBER_RO;
  /** Returns the members near a member, with their distances, hashes or positions. A replica can serve it. Since Redis 3.2.10. */
  geoRadiusByMemberRoWith: typeof modules.GEORADIUSBYMEMBER_RO_WITH;
  /** Returns the members near a member, with their distances, hashes or positions. A replica can serve it. Since Redis 3.2.10. */
  GEORADIUSBYMEMBER_RO_WITH: typeof modules.GEORADIUSBYMEMBER_RO_WITH;
  /** Stores the members within a distance of a member and returns their number. Since Redis 3.2. */
  geoRadiusByMemberStore: typeof modules.GEORADIUSBYMEMBER_STORE;
  /** Stores the members within a distance of a member and returns their number. Since Redis 3.2. */
  GEORADIUSBYMEMBERSTORE: typeof modules.GEORADIUSBYMEMBER_STORE;
  /** Stores the members within a distance of a member and returns their number. Since Redis 3.2. */
  GEORADIUSBYMEMBER_STORE: typeof modules.GEORADIUSBYMEMBER_STORE;
  /** Returns the members near a member, with their distances, hashes or positions. Since Redis 3.2. */
  geoRadiusByMemberWith: typeof modules.GEORADIUSBYMEMBER_WITH;
  /** Returns the members near a member, with their distances, hashes or positions. Since Redis 3.2. */
  GEORADIUSBYMEMBER_WITH: typeof modules.GEORADIUSBYMEMBER_WITH;
  /** Returns the members within a distance of a point. A replica can serve it. Since Redis 3.2.10. */
  geoRadiusRo: typeof modules.GEORADIUS_RO;
  /** Returns the members within a distance of a point. A replica can serve it. Since Redis 3.2.10. */
  GEORADIUS_RO: typeof modules.GEORADIUS_RO;
  /** Returns the members near a point, with their distances, hashes or positions. A replica can serve it. Since Redis 3.2.10. */
  geoRadiusRoWith: typeof modules.GEORADIUS_RO_WITH;
  /** Returns the members near a point, with their distances, hashes or positions. A replica can serve it. Since Redis 3.2.10. */
  GEORADIUS_RO_WITH: typeof modules.GEORADIUS_RO_WITH;
  /** Stores the members within a distance of a point and returns their number. Since Redis 3.2. */
  geoRadiusStore: typeof modules.GEORADIUS_STORE;
  /** Stores the members within a distance of a point and returns their number. Since Redis 3.2. */
  GEORADIUSSTORE: typeof modules.GEORADIUS_STORE;
  /** Stores the members within a distance of a point and returns their number. Since Redis 3.2. */
  GEORADIUS_STORE: typeof modules.GEORADIUS_STORE;
  /** Returns the members near a point, with their distances, hashes or positions. Since Redis 3.2. */
  geoRadiusWith: typeof modules.GEORADIUS_WITH;
  /** Returns the members near a point, with their distances, hashes or positions. Since Redis 3.2. */
  GEORADIUS_WITH: typeof modules.GEORADIUS_WITH;
  /** Returns the members in a circle or a box around a member or a point, or in a polygon. Since Redis 6.2. */
  geoSearch: typeof modules.GEOSEARCH;
  /** Returns the members in a circle or a box around a member or a point, or in a polygon. Since Redis 6.2. */
  GEOSEARCH: typeof modules.GEOSEARCH;
  /** Stores the members in a circle, a box or a polygon and returns their number. Since Redis 6.2. */
  geoSearchStore: typeof modules.GEOSEARCHSTORE;
  /** Stores the members in a circle, a box or a polygon and returns their number. Since Redis 6.2. */
  GEOSEARCHSTORE: typeof modules.GEOSEARCHSTORE;
  /** Returns the members in a circle, a box or a polygon, with their distances, hashes or positions. Since Redis 6.2. */
  geoSearchWith: typeof modules.GEOSEARCH_WITH;
  /** Returns the members in a circle, a box or a polygon, with their distances, hashes or positions. Since Redis 6.2. */
  GEOSEARCH_WITH: typeof modules.GEOSEARCH_WITH;
  /** Returns the key's value, or `null` if there is no such key. Since Redis 1.0. */
  get: typeof modules.GET;
  /** Returns the key's value, or `null` if there is no such key. Since Redis 1.0. */
  GET: typeof modules.GET;
  /** Returns the bit at an offset. Since Redis 2.2. */
  getBit: typeof modules.GETBIT;
  /** Returns the bit at an offset. Since Redis 2.2. */
  GETBIT: typeof modules.GETBIT;
  /** Returns the key's value and deletes the key. Since Redis 6.2. */
  getDel: typeof modules.GETDEL;
  /** Returns the key's value and deletes the key. Since Redis 6.2. */
  GETDEL: typeof modules.GETDEL;
  /** Returns the key's value and sets or removes its expiry. Since Redis 6.2. */
  getEx: typeof modules.GETEX;
  /** Returns the key's value and sets or removes its expiry. Since Redis 6.2. */
  GETEX: typeof modules.GETEX;
  /** Returns the bytes from `start` to `end`, both included. Since Redis 2.4. */
  getRange: typeof modules.GETRANGE;
  /** Returns the bytes from `start` to `end`, both included. Since Redis 2.4. */
  GETRANGE: typeof modules.GETRANGE;
  /** Sets the key's value and returns the old one. Since Redis 1.0. */
  getSet: typeof modules.GETSET;
  /** Sets the key's value and returns the old one. Since Redis 1.0. */
  GETSET: typeof modules.GETSET;
  /** Deletes one field or an array of fields and returns how many there were. Since Redis 2.0. */
  hDel: typeof modules.HDEL;
  /** Deletes one field or an array of fields and returns how many there were. Since Redis 2.0. */
  HDEL: typeof modules.HDEL;
  /** Describes the server and the connection, and can log in and name it. Since Redis 6.0. */
  hello: typeof modules.HELLO;
  /** Describes the server and the connection, and can log in and name it. Since Redis 6.0. */
  HELLO: typeof modules.HELLO;
  /** Returns 1 if the hash has the field, or else 0. Since Redis 2.0. */
  hExists: typeof modules.HEXISTS;
  /** Returns 1 if the hash has the field, or else 0. Since Redis 2.0. */
  HEXISTS: typeof modules.HEXISTS;
  /** Sets the time to live of fields, in seconds. Since Redis 7.4 and Valkey 9.0. */
  hExpire: typeof modules.HEXPIRE;
  /** Sets the time to live of fields, in seconds. Since Redis 7.4 and Valkey 9.0. */
  HEXPIRE: typeof modules.HEXPIRE;
  /** Makes fields expire at a `Date` or a Unix second. Since Redis 7.4 and Valkey 9.0. */
  hExpireAt: typeof modules.HEXPIREAT;
  /** Makes fields expire at a `Date` or a Unix second. Since Redis 7.4 and Valkey 9.0. */
  HEXPIREAT: typeof modules.HEXPIREAT;
  /** Returns the Unix second at which each field expires: -1 if never, -2 if no field. Since Redis 7.4 and Valkey 9.0. */
  hExpireTime: typeof modules.HEXPIRETIME;
  /** Returns the Unix second at which each field expires: -1 if never, -2 if no field. Since Redis 7.4 and Valkey 9.0. */
  HEXPIRETIME: typeof modules.HEXPIRETIME;
  /** Returns a field's value, or `null` if there is no such field. Since Redis 2.0. */
  hGet: typeof modules.HGET;
  /** Returns a field's value, or `null` if there is no such field. Since Redis 2.0. */
  HGET: typeof modules.HGET;
  /** Returns all fields with their values; none if there is no such key. Since Redis 2.0. */
  hGetAll: typeof modules.HGETALL;
  /** Returns all fields with their values; none if there is no such key. Since Redis 2.0. */
  HGETALL: typeof modules.HGETALL;
  /** Returns the value of each field and deletes the fields. Since Redis 8.0 and Valkey 9.1. */
  hGetDel: typeof modules.HGETDEL;
  /** Returns the value of each field and deletes the fields. Since Redis 8.0 and Valkey 9.1. */
  HGETDEL: typeof modules.HGETDEL;
  /** Returns the value of each field and sets or removes its expiry. Since Redis 8.0 and Valkey 9.0. */
  hGetEx: typeof modules.HGETEX;
  /** Returns the value of each field and sets or removes its expiry. Since Redis 8.0 and Valkey 9.0. */
  HGETEX: typeof modules.HGETEX;
  /** Forgets a fieldset; returns 1 if there was one. Since Redis 8.10; not run against a real server. */
  hImportDiscard: typeof modules.HIMPORT_DISCARD;
  /** Forgets a fieldset; returns 1 if there was one. Since Redis 8.10; not run against a real server. */
  HIMPORT_DISCARD: typeof modules.HIMPORT_DISCARD;
  /** Forgets every fieldset and returns how many there were. Since Redis 8.10; not run against a real server. */
  hImportDiscardAll: typeof modules.HIMPORT_DISCARDALL;
  /** Forgets every fieldset and returns how many there were. Since Redis 8.10; not run against a real server. */
  HIMPORT_DISCARDALL: typeof modules.HIMPORT_DISCARDALL;
  /** Names a list of fields, for as long as this connection lasts. Since Redis 8.10; not run against a real server. */
  hImportPrepare: typeof modules.HIMPORT_PREPARE;
  /** Names a list of fields, for as long as this connection lasts. Since Redis 8.10; not run against a real server. */
  HIMPORT_PREPARE: typeof modules.HIMPORT_PREPARE;
  /** Replaces a hash with a fieldset's fields and these values. Since Redis 8.10; not run against a real server. */
  hImportSet: typeof modules.HIMPORT_SET;
  /** Replaces a hash with a fieldset's fields and these values. Since Redis 8.10; not run against a real server. */
  HIMPORT_SET: typeof modules.HIMPORT_SET;
  /** Adds an integer to a field and returns the result. Since Redis 2.0. */
  hIncrBy: typeof modules.HINCRBY;
  /** Adds an integer to a field and returns the result. Since Redis 2.0. */
  HINCRBY: typeof modules.HINCRBY;
  /** Adds a float to a field and returns the result as the server wrote it. Since Redis 2.6. */
  hIncrByFloat: typeof modules.HINCRBYFLOAT;
  /** Adds a float to a field and returns the result as the server wrote it. Since Redis 2.6. */
  HINCRBYFLOAT: typeof modules.HINCRBYFLOAT;
  /** Returns the fields of a hash. Since Redis 2.0. */
  hKeys: typeof modules.HKEYS;
  /** Returns the fields of a hash. Since Redis 2.0. */
  HKEYS: typeof modules.HKEYS;
  /** Returns how many fields a hash has. Since Redis 2.0. */
  hLen: typeof modules.HLEN;
  /** Returns how many fields a hash has. Since Redis 2.0. */
  HLEN: typeof modules.HLEN;
  /** Returns the value of each field, `null` where there is none. Since Redis 2.0. */
  hmGet: typeof modules.HMGET;
  /** Returns the value of each field, `null` where there is none. Since Redis 2.0. */
  HMGET: typeof modules.HMGET;
  /** Like `hSet`, which replaces it, but replies `OK`. Since Redis 2.0. */
  hmSet: typeof modules.HMSET;
  /** Like `hSet`, which replaces it, but replies `OK`. Since Redis 2.0. */
  HMSET: typeof modules.HMSET;
  /** Reports the busiest keys, or `null` if none were tracked. Since Redis 8.6. */
  hotkeysGet: typeof modules.HOTKEYS_GET;
  /** Reports the busiest keys, or `null` if none were tracked. Since Redis 8.6. */
  HOTKEYS_GET: typeof modules.HOTKEYS_GET;
  /** Discards what was learnt about the busiest keys. Since Redis 8.6. */
  hotkeysReset: typeof modules.HOTKEYS_RESET;
  /** Discards what was learnt about the busiest keys. Since Redis 8.6. */
  HOTKEYS_RESET: typeof modules.HOTKEYS_RESET;
  /** Starts looking for the busiest keys. Since Redis 8.6. */
  hotkeysStart: typeof modules.HOTKEYS_START;
  /** Starts looking for the busiest keys. Since Redis 8.6. */
  HOTKEYS_START: typeof modules.HOTKEYS_START;
  /** Stops looking for the busiest keys, keeping the report. Since Redis 8.6. */
  hotkeysStop: typeof modules.HOTKEYS_STOP;
  /** Stops looking for the busiest keys, keeping the report. Since Redis 8.6. */
  HOTKEYS_STOP: typeof modules.HOTKEYS_STOP;
  /** Removes each field's expiry: 1 if it had one, -1 if not, -2 if no field. Since Redis 7.4 and Valkey 9.0. */
  hPersist: typeof modules.HPERSIST;
  /** Removes each field's expiry: 1 if it had one, -1 if not, -2 if no field. Since Redis 7.4 and Valkey 9.0. */
  HPERSIST: typeof modules.HPERSIST;
  /** Sets the time to live of fields, in milliseconds. Since Redis 7.4 and Valkey 9.0. */
  hpExpire: typeof modules.HPEXPIRE;
  /** Sets the time to live of fields, in milliseconds. Since Redis 7.4 and Valkey 9.0. */
  HPEXPIRE: typeof modules.HPEXPIRE;
  /** Makes fields expire at a `Date` or a Unix millisecond. Since Redis 7.4 and Valkey 9.0. */
  hpExpireAt: typeof modules.HPEXPIREAT;
  /** Makes fields expire at a `Date` or a Unix millisecond. Since Redis 7.4 and Valkey 9.0. */
  HPEXPIREAT: typeof modules.HPEXPIREAT;
  /** Like `hExpireTime`, in milliseconds. Since Redis 7.4 and Valkey 9.0. */
  hpExpireTime: typeof modules.HPEXPIRETIME;
  /** Like `hExpireTime`, in milliseconds. Since Redis 7.4 and Valkey 9.0. */
  HPEXPIRETIME: typeof modules.HPEXPIRETIME;
  /** Like `hTTL`, in milliseconds. Since Redis 7.4 and Valkey 9.0. */
  hpTTL: typeof modules.HPTTL;
  /** Like `hTTL`, in milliseconds. Since Redis 7.4 and Valkey 9.0. */
  HPTTL: typeof modules.HPTTL;
  /** Returns a random field, or `null` if there is no such key. Since Redis 6.2. */
  hRandField: typeof modules.HRANDFIELD;
  /** Returns a random field, or `null` if there is no such key. Since Redis 6.2. */
  HRANDFIELD: typeof modules.HRANDFIELD;
  /** Returns random fields: distinct ones, unless `count` is negative. Since Redis 6.2. */
  hRandFieldCount: typeof modules.HRANDFIELD_COUNT;
  /** Returns random fields: distinct ones, unless `count` is negative. Since Redis 6.2. */
  HRANDFIELD_COUNT: typeof modules.HRANDFIELD_COUNT;
  /** Like `hRandFieldCount`, with the value of each field. Since Redis 6.2. */
  hRandFieldCountWithValues: typeof modules.HRANDFIELD_COUNT_WITHVALUES;
  /** Like `hRandFieldCount`, with the value of each field. Since Redis 6.2. */
  HRANDFIELD_COUNT_WITHVALUES: typeof modules.HRANDFIELD_COUNT_WITHVALUES;
  /** Takes one step through a hash. A scan starts and ends at the cursor `'0'`. Since Redis 2.8. */
  hScan: typeof modules.HSCAN;
  /** Takes one step through a hash. A scan starts and ends at the cursor `'0'`. Since Redis 2.8. */
  HSCAN: typeof modules.HSCAN;
  /** Like `hScan`, without the values. Since Redis 7.4. */
  hScanNoValues: typeof modules.HSCAN_NOVALUES;
  /** Like `hScan`, without the values. Since Redis 7.4. */
  HSCAN_NOVALUES: typeof modules.HSCAN_NOVALUES;
  /** Sets fields of a hash and returns how many are new. Since Redis 2.0. */
  hSet: typeof modules.HSET;
  /** Sets fields of a hash and returns how many are new. Since Redis 2.0. */
  HSET: typeof modules.HSET;
  /** Sets fields with one expiry; returns 1 if it did. Since Redis 8.0 and Valkey 9.0. */
  hSetEx: typeof modules.HSETEX;
  /** Sets fields with one expiry; returns 1 if it did. Since Redis 8.0 and Valkey 9.0. */
  HSETEX: typeof modules.HSETEX;
  /** Sets a field if the hash lacks it; returns 1 if it did. Since Redis 2.0. */
  hSetNX: typeof modules.HSETNX;
  /** Sets a field if the hash lacks it; returns 1 if it did. Since Redis 2.0. */
  HSETNX: typeof modules.HSETNX;
  /** Returns the length of a field's value in bytes. Since Redis 3.2. */
  hStrLen: typeof modules.HSTRLEN;
  /** Returns the length of a field's value in bytes. Since Redis 3.2. */
  HSTRLEN: typeof modules.HSTRLEN;
  /** Returns the seconds that each field has left: -1 if no expiry, -2 if no field. Since Redis 7.4 and Valkey 9.0. */
  hTTL: typeof modules.HTTL;
  /** Returns the seconds that each field has left: -1 if no expiry, -2 if no field. Since Redis 7.4 and Valkey 9.0. */
  HTTL: typeof modules.HTTL;
  /** Returns the values of a hash. Since Redis 2.0. */
  hVals: typeof modules.HVALS;
  /** Returns the values of a hash. Since Redis 2.0. */
  HVALS: typeof modules.HVALS;
  /** Adds one to a counter and returns the result. Since Redis 1.0. */
  incr: typeof modules.INCR;
  /** Adds one to a counter and returns the result. Since Redis 1.0. */
  INCR: typeof modules.INCR;
  /** Adds an integer to a counter and returns the result. Since Redis 1.0. */
  incrBy: typeof modules.INCRBY;
  /** Adds an integer to a counter and returns the result. Since Redis 1.0. */
  INCRBY: typeof modules.INCRBY;
  /** Adds a float to a counter and returns the result as the server wrote it. Since Redis 2.6. */
  incrByFloat: typeof modules.INCRBYFLOAT;
  /** Adds a float to a counter and returns the result as the server wrote it. Since Redis 2.6. */
  INCRBYFLOAT: typeof modules.INCRBYFLOAT;
  /** Adds an integer to a counter, with bounds and an expiry. Since Redis 8.8. */
  increx: typeof modules.INCREX;
  /** Adds an integer to a counter, with bounds and an expiry. Since Redis 8.8. */
  incrEx: typeof modules.INCREX;
  /** Adds an integer to a counter, with bounds and an expiry. Since Redis 8.8. */
  INCREX: typeof modules.INCREX;
  /** Adds a float to a counter, with bounds and an expiry. Since Redis 8.8. */
  incrExByFloat: typeof modules.INCREXBYFLOAT;
  /** Adds a float to a counter, with bounds and an expiry. Since Redis 8.8. */
  INCREXBYFLOAT: typeof modules.INCREXBYFLOAT;
  /** Returns the server's report on itself, or some sections of it, as text. Since Redis 1.0. */
  info: typeof modules.INFO;
  /** Returns the server's report on itself, or some sections of it, as text. Since Redis 1.0. */
  INFO: typeof modules.INFO;
  /** Returns every key that matches a glob, holding up the server meanwhile. Since Redis 1.0. */
  keys: typeof modules.KEYS;
  /** Returns every key that matches a glob, holding up the server meanwhile. Since Redis 1.0. */
  KEYS: typeof modules.KEYS;
  /** Returns the Unix time, in seconds, of the last successful save. Since Redis 1.0. */
  lastSave: typeof modules.LASTSAVE;
  /** Returns the Unix time, in seconds, of the last successful save. Since Redis 1.0. */
  LASTSAVE: typeof modules.LASTSAVE;
  /** Returns the server's advice on its latency spikes, as text. Since Redis 2.8. */
  latencyDoctor: typeof modules.LATENCY_DOCTOR;
  /** Returns the server's advice on its latency spikes, as text. Since Redis 2.8. */
  LATENCY_DOCTOR: typeof modules.LATENCY_DOCTOR;
  /** Draws an event's latency spikes as text. Since Redis 2.8. */
  latencyGraph: typeof modules.LATENCY_GRAPH;
  /** Draws an event's latency spikes as text. Since Redis 2.8. */
  LATENCY_GRAPH: typeof modules.LATENCY_GRAPH;
  /** Returns how the running times of the named commands, or of all, are spread. Since Redis 7.0. */
  latencyHistogram: typeof modules.LATENCY_HISTOGRAM;
  /** Returns how the running times of the named commands, or of all, are spread. Since Redis 7.0. */
  LATENCY_HISTOGRAM: typeof modules.LATENCY_HISTOGRAM;
  /** Lists an event's latency spikes. Since Redis 2.8. */
  latencyHistory: typeof modules.LATENCY_HISTORY;
  /** Lists an event's latency spikes. Since Redis 2.8. */
  LATENCY_HISTORY: typeof modules.LATENCY_HISTORY;
  /** Lists the latest and the longest latency spike of each event. Since Redis 2.8. */
  latencyLatest: typeof modules.LATENCY_LATEST;
  /** Lists the latest and the longest latency spike of each event. Since Redis 2.8. */
  LATENCY_LATEST: typeof modules.LATENCY_LATEST;
  /** Forgets the spikes of the named events, or of all, and counts those events. Since Redis 2.8. */
  latencyReset: typeof modules.LATENCY_RESET;
  /** Forgets the spikes of the named events, or of all, and counts those events. Since Redis 2.8. */
  LATENCY_RESET: typeof modules.LATENCY_RESET;
  /** Returns the longest subsequence that two values have in common. Since Redis 7.0. */
  lcs: typeof modules.LCS;
  /** Returns the longest subsequence that two values have in common. Since Redis 7.0. */
  LCS: typeof modules.LCS;
  /** Returns where each run of the longest common subsequence lies in both values. Since Redis 7.0. */
  lcsIdx: typeof modules.LCS_IDX;
  /** Returns where each run of the longest common subsequence lies in both values. Since Redis 7.0. */
  LCS_IDX: typeof modules.LCS_IDX;
  /** Like `lcsIdx`, with the length of each run. Since Redis 7.0. */
  lcsIdxWithMatchLen: typeof modules.LCS_IDX_WITHMATCHLEN;
  /** Like `lcsIdx`, with the length of each run. Since Redis 7.0. */
  LCS_IDX_WITHMATCHLEN: typeof modules.LCS_IDX_WITHMATCHLEN;
  /** Returns the length of the longest common subsequence of two values. Since Redis 7.0. */
  lcsLen: typeof modules.LCS_LEN;
  /** Returns the length of the longest common subsequence of two values. Since Redis 7.0. */
  LCS_LEN: typeof modules.LCS_LEN;
  /** Returns the element at an index, or `null` if there is none. Since Redis 1.0. */
  lIndex: typeof modules.LINDEX;
  /** Returns the element at an index, or `null` if there is none. Since Redis 1.0. */
  LINDEX: typeof modules.LINDEX;
  /** Inserts an element next to another and returns the length, or -1 without the pivot. Since Redis 2.2. */
  lInsert: typeof modules.LINSERT;
  /** Inserts an element next to another and returns the length, or -1 without the pivot. Since Redis 2.2. */
  LINSERT: typeof modules.LINSERT;
  /** Returns the length of a list. Since Redis 1.0. */
  lLen: typeof modules.LLEN;
  /** Returns the length of a list. Since Redis 1.0. */
  LLEN: typeof modules.LLEN;
  /** Moves an element from an end of one list to an end of another and returns it. Since Redis 6.2. */
  lMove: typeof modules.LMOVE;
  /** Moves an element from an end of one list to an end of another and returns it. Since Redis 6.2. */
  LMOVE: typeof modules.LMOVE;
  /** Moves several elements from one list to another and returns them. Since Redis 8.10; not run against a real server. */
  lMoveM: typeof modules.LMOVEM;
  /** Moves several elements from one list to another and returns them. Since Redis 8.10; not run against a real server. */
  LMOVEM: typeof modules.LMOVEM;
  /** Pops elements from the first list that has any. Since Redis 7.0. */
  lmPop: typeof modules.LMPOP;
  /** Pops elements from the first list that has any. Since Redis 7.0. */
  LMPOP: typeof modules.LMPOP;
  /** Returns a piece of computer art and the server's version. Since Redis 5.0. */
  lolwut: typeof modules.LOLWUT;
  /** Returns a piece of computer art and the server's version. Since Redis 5.0. */
  LOLWUT: typeof modules.LOLWUT;
  /** Removes and returns the head of a list, or `null` if there is none. Since Redis 1.0. */
  lPop: typeof modules.LPOP;
  /** Removes and returns the head of a list, or `null` if there is none. Since Redis 1.0. */
  LPOP: typeof modules.LPOP;
  /** Removes and returns up to `count` elements from the head of a list. Since Redis 6.2. */
  lPopCount: typeof modules.LPOP_COUNT;
  /** Removes and returns up to `count` elements from the head of a list. Since Redis 6.2. */
  LPOP_COUNT: typeof modules.LPOP_COUNT;
  /** Returns an element's index, or `null` if it is not in the list. Since Redis 6.0.6. */
  lPos: typeof modules.LPOS;
  /** Returns an element's index, or `null` if it is not in the list. Since Redis 6.0.6. */
  LPOS: typeof modules.LPOS;
  /** Returns up to `count` indexes of an element, or all of them for 0. Since Redis 6.0.6. */
  lPosCount: typeof modules.LPOS_COUNT;
  /** Returns up to `count` indexes of an element, or all of them for 0. Since Redis 6.0.6. */
  LPOS_COUNT: typeof modules.LPOS_COUNT;
  /** Adds elements at the head of a list and returns its new length. Since Redis 1.0. */
  lPush: typeof modules.LPUSH;
  /** Adds elements at the head of a list and returns its new length. Since Redis 1.0. */
  LPUSH: typeof modules.LPUSH;
  /** Adds elements at the head of a list that exists and returns its length. Since Redis 2.2. */
  lPushX: typeof modules.LPUSHX;
  /** Adds elements at the head of a list that exists and returns its length. Since Redis 2.2. */
  LPUSHX: typeof modules.LPUSHX;
  /** Returns the elements from one index to another, both included. Since Redis 1.0. */
  lRange: typeof modules.LRANGE;
  /** Returns the elements from one index to another, both included. Since Redis 1.0. */
  LRANGE: typeof modules.LRANGE;
  /** Removes `count` copies of an element: from the tail if negative, all if 0. Since Redis 1.0. */
  lRem: typeof modules.LREM;
  /** Removes `count` copies of an element: from the tail if negative, all if 0. Since Redis 1.0. */
  LREM: typeof modules.LREM;
  /** Replaces the element at an index. Since Redis 1.0. */
  lSet: typeof modules.LSET;
  /** Replaces the element at an index. Since Redis 1.0. */
  LSET: typeof modules.LSET;
  /** Keeps only the elements from one index to another, both included. Since Redis 1.0. */
  lTrim: typeof modules.LTRIM;
  /** Keeps only the elements from one index to another, both included. Since Redis 1.0. */
  LTRIM: typeof modules.LTRIM;
  /** Returns the server's advice on its use of memory, as text. Since Redis 4.0. */
  memoryDoctor: typeof modules.MEMORY_DOCTOR;
  /** Returns the server's advice on its use of memory, as text. Since Redis 4.0. */
  MEMORY_DOCTOR: typeof modules.MEMORY_DOCTOR;
  /** Returns the allocator's own report, as text. Since Redis 4.0. */
  memoryMallocStats: typeof modules.MEMORY_MALLOC_STATS;
  /** Returns the allocator's own report, as text. Since Redis 4.0. */
  'MEMORY_MALLOC-STATS': typeof modules.MEMORY_MALLOC_STATS;
  /** Returns the allocator's own report, as text. Since Redis 4.0. */
  MEMORY_MALLOC_STATS: typeof modules.MEMORY_MALLOC_STATS;
  /** Asks the allocator to hand unused pages back to the system. Since Redis 4.0. */
  memoryPurge: typeof modules.MEMORY_PURGE;
  /** Asks the allocator to hand unused pages back to the system. Since Redis 4.0. */
  MEMORY_PURGE: typeof modules.MEMORY_PURGE;
  /** Breaks down the server's use of memory. Since Redis 4.0. */
  memoryStats: typeof modules.MEMORY_STATS;
  /** Breaks down the server's use of memory. Since Redis 4.0. */
  MEMORY_STATS: typeof modules.MEMORY_STATS;
  /** Estimates the bytes that a key takes, or returns `null` if there is no such key. Since Redis 4.0. */
  memoryUsage: typeof modules.MEMORY_USAGE;
  /** Estimates the bytes that a key takes, or returns `null` if there is no such key. Since Redis 4.0. */
  MEMORY_USAGE: typeof modules.MEMORY_USAGE;
  /** Returns the value of each key, `null` where there is no string. Since Redis 1.0. */
  mGet: typeof modules.MGET;
  /** Returns the value of each key, `null` where there is no string. Since Redis 1.0. */
  MGET: typeof modules.MGET;
  /** Moves keys to another server. `timeout` is in milliseconds. Since Redis 2.6. */
  migrate: typeof modules.MIGRATE;
  /** Moves keys to another server. `timeout` is in milliseconds. Since Redis 2.6. */
  MIGRATE: typeof modules.MIGRATE;
  /** Describes the loaded modules. Since Redis 4.0. */
  moduleList: typeof modules.MODULE_LIST;
  /** Describes the loaded modules. Since Redis 4.0. */
  MODULE_LIST: typeof modules.MODULE_LIST;
  /** Loads a module from a file on the server. Since Redis 4.0. */
  moduleLoad: typeof modules.MODULE_LOAD;
  /** Loads a module from a file on the server. Since Redis 4.0. */
  MODULE_LOAD: typeof modules.MODULE_LOAD;
  /** Loads a module from a file on the server, with settings. Since Redis 7.0. */
  moduleLoadEx: typeof modules.MODULE_LOADEX;
  /** Loads a module from a file on the server, with settings. Since Redis 7.0. */
  MODULE_LOADEX: typeof modules.MODULE_LOADEX;
  /** Unloads a module. Since Redis 4.0. */
  moduleUnload: typeof modules.MODULE_UNLOAD;
  /** Unloads a module. Since Redis 4.0. */
  MODULE_UNLOAD: typeof modules.MODULE_UNLOAD;
  /** Moves a key to another database; returns 1 if it did. Since Redis 1.0. */
  move: typeof modules.MOVE;
  /** Moves a key to another database; returns 1 if it did. Since Redis 1.0. */
  MOVE: typeof modules.MOVE;
  /** Sets the values of several keys. Since Redis 1.0. */
  mSet: typeof modules.MSET;
  /** Sets the values of several keys. Since Redis 1.0. */
  MSET: typeof modules.MSET;
  /** Sets several keys with one expiry; returns 1 if it did. Since Redis 8.4 and Valkey 9.1. */
  mSetEx: typeof modules.MSETEX;
  /** Sets several keys with one expiry; returns 1 if it did. Since Redis 8.4 and Valkey 9.1. */
  MSETEX: typeof modules.MSETEX;
  /** Sets several keys if none of them exists; returns 1 if it did. Since Redis 1.0. */
  mSetNX: typeof modules.MSETNX;
  /** Sets several keys if none of them exists; returns 1 if it did. Since Redis 1.0. */
  MSETNX: typeof modules.MSETNX;
  /** Returns how the server stores the key's value. Since Redis 2.2. */
  objectEncoding: typeof modules.OBJECT_ENCODING;
  /** Returns how the server stores the key's value. Since Redis 2.2. */
  OBJECT_ENCODING: typeof modules.OBJECT_ENCODING;
  /** Returns the key's access counter, which only an LFU eviction policy keeps. Since Redis 4.0. */
  objectFreq: typeof modules.OBJECT_FREQ;
  /** Returns the key's access counter, which only an LFU eviction policy keeps. Since Redis 4.0. */
  OBJECT_FREQ: typeof modules.OBJECT_FREQ;
  /** Returns the seconds since the key was last used. Since Redis 2.2. */
  objectIdleTime: typeof modules.OBJECT_IDLETIME;
  /** Returns the seconds since the key was last used. Since Redis 2.2. */
  OBJECT_IDLETIME: typeof modules.OBJECT_IDLETIME;
  /** Returns how many references the server holds to the key's value. Since Redis 2.2. */
  objectRefCount: typeof modules.OBJECT_REFCOUNT;
  /** Returns how many references the server holds to the key's value. Since Redis 2.2. */
  OBJECT_REFCOUNT: typeof modules.OBJECT_REFCOUNT;
  /** Removes a key's expiry; returns 1 if it had one. Since Redis 2.2. */
  persist: typeof modules.PERSIST;
  /** Removes a key's expiry; returns 1 if it had one. Since Redis 2.2. */
  PERSIST: typeof modules.PERSIST;
  /** Sets a key's time to live in milliseconds; returns 1 if it did. Since Redis 2.6. */
  pExpire: typeof modules.PEXPIRE;
  /** Sets a key's time to live in milliseconds; returns 1 if it did. Since Redis 2.6. */
  PEXPIRE: typeof modules.PEXPIRE;
  /** Makes a key expire at a `Date` or a Unix millisecond; returns 1 if it did. Since Redis 2.6. */
  pExpireAt: typeof modules.PEXPIREAT;
  /** Makes a key expire at a `Date` or a Unix millisecond; returns 1 if it did. Since Redis 2.6. */
  PEXPIREAT: typeof modules.PEXPIREAT;
  /** Returns when a key expires, in Unix milliseconds: -1 if never, -2 if no key. Since Redis 7.0. */
  pExpireTime: typeof modules.PEXPIRETIME;
  /** Returns when a key expires, in Unix milliseconds: -1 if never, -2 if no key. Since Redis 7.0. */
  PEXPIRETIME: typeof modules.PEXPIRETIME;
  /** Adds elements to a HyperLogLog; returns 1 if that changed or created it. Since Redis 2.8. */
  pfAdd: typeof modules.PFADD;
  /** Adds elements to a HyperLogLog; returns 1 if that changed or created it. Since Redis 2.8. */
  PFADD: typeof modules.PFADD;
  /** Estimates how many distinct elements the HyperLogLogs hold between them. Since Redis 2.8. */
  pfCount: typeof modules.PFCOUNT;
  /** Estimates how many distinct elements the HyperLogLogs hold between them. Since Redis 2.8. */
  PFCOUNT: typeof modules.PFCOUNT;
  /** Merges HyperLogLogs into the destination. Since Redis 2.8. */
  pfMerge: typeof modules.PFMERGE;
  /** Merges HyperLogLogs into the destination. Since Redis 2.8. */
  PFMERGE: typeof modules.PFMERGE;
  /** Returns `PONG`, or the message if there is one. Since Redis 1.0. */
  ping: typeof modules.PING;
  /** Returns `PONG`, or the message if there is one. Since Redis 1.0. */
  PING: typeof modules.PING;
  /** Sets the key's value and its time to live in milliseconds. Since Redis 2.6. */
  pSetEx: typeof modules.PSETEX;
  /** Sets the key's value and its time to live in milliseconds. Since Redis 2.6. */
  PSETEX: typeof modules.PSETEX;
  /** Returns the milliseconds that a key has left: -1 if no expiry, -2 if no key. Since Redis 2.6. */
  pTTL: typeof modules.PTTL;
  /** Returns the milliseconds that a key has left: -1 if no expiry, -2 if no key. Since Redis 2.6. */
  PTTL: typeof modules.PTTL;
  /** Posts a message and returns how many subscribers of this server got it. Since Redis 2.0. */
  publish: typeof modules.PUBLISH;
  /** Posts a message and returns how many subscribers of this server got it. Since Redis 2.0. */
  PUBLISH: typeof modules.PUBLISH;
  /** Lists the channels that have a subscriber, or those that match a glob. Since Redis 2.8. */
  pubSubChannels: typeof modules.PUBSUB_CHANNELS;
  /** Lists the channels that have a subscriber, or those that match a glob. Since Redis 2.8. */
  PUBSUB_CHANNELS: typeof modules.PUBSUB_CHANNELS;
  /** Counts the distinct patterns that have a subscriber, node by node. Since Redis 2.8. */
  pubSubNumPat: typeof modules.PUBSUB_NUMPAT;
  /** Counts the distinct patterns that have a subscriber, node by node. Since Redis 2.8. */
  PUBSUB_NUMPAT: typeof modules.PUBSUB_NUMPAT;
  /** Counts the subscribers of each channel. Since Redis 2.8. */
  pubSubNumSub: typeof modules.PUBSUB_NUMSUB;
  /** Counts the subscribers of each channel. Since Redis 2.8. */
  PUBSUB_NUMSUB: typeof modules.PUBSUB_NUMSUB;
  /** Lists the shard channels that have a subscriber, or those that match a glob. Since Redis 7.0. */
  pubSubShardChannels: typeof modules.PUBSUB_SHARDCHANNELS;
  /** Lists the shard channels that have a subscriber, or those that match a glob. Since Redis 7.0. */
  PUBSUB_SHARDCHANNELS: typeof modules.PUBSUB_SHARDCHANNELS;
  /** Counts the subscribers of each shard channel. Since Redis 7.0. */
  pubSubShardNumSub: typeof modules.PUBSUB_SHARDNUMSUB;
  /** Counts the subscribers of each shard channel. Since Redis 7.0. */
  PUBSUB_SHARDNUMSUB: typeof modules.PUBSUB_SHARDNUMSUB;
  /** Returns any one key, or `null` if the database is empty. Since Redis 1.0. */
  randomKey: typeof modules.RANDOMKEY;
  /** Returns any one key, or `null` if the database is empty. Since Redis 1.0. */
  RANDOMKEY: typeof modules.RANDOMKEY;
  /** Lets the connection read from a cluster's replica. Since Redis 3.0. */
  readonly: typeof modules.READONLY;
  /** Lets the connection read from a cluster's replica. Since Redis 3.0. */
  READONLY: typeof modules.READONLY;
  /** Undoes READONLY, so that a replica redirects reads again. Since Redis 3.0. */
  readwrite: typeof modules.READWRITE;
  /** Undoes READONLY, so that a replica redirects reads again. Since Redis 3.0. */
  READWRITE: typeof modules.READWRITE;
  /** Renames a key, overwriting any key of the new name. Since Redis 1.0. */
  rename: typeof modules.RENAME;
  /** Renames a key, overwriting any key of the new name. Since Redis 1.0. */
  RENAME: typeof modules.RENAME;
  /** Renames a key if the new name is free; returns 1 if it did. Since Redis 1.0. */
  renameNX: typeof modules.RENAMENX;
  /** Renames a key if the new name is free; returns 1 if it did. Since Redis 1.0. */
  RENAMENX: typeof modules.RENAMENX;
  /** Makes the server a replica of another or, given `'NO', 'ONE'`, a primary. Since Redis 5.0. */
  replicaOf: typeof modules.REPLICAOF;
  /** Makes the server a replica of another or, given `'NO', 'ONE'`, a primary. Since Redis 5.0. */
  REPLICAOF: typeof modules.REPLICAOF;
  /** Puts the connection back in the state of a new one. Since Redis 6.2. */
  reset: typeof modules.RESET;
  /** Puts the connection back in the state of a new one. Since Redis 6.2. */
  RESET: typeof modules.RESET;
  /** Makes a key from a reply of `dump`. `ttl` is in milliseconds, 0 for none. Since Redis 2.6. */
  restore: typeof modules.RESTORE;
  /** Makes a key from a reply of `dump`. `ttl` is in milliseconds, 0 for none. Since Redis 2.6. */
  RESTORE: typeof modules.RESTORE;
  /** Like `restore`, but a cluster node takes it for a slot that it is still importing. Since Redis 3.0. */
  restoreAsking: typeof modules.RESTORE_ASKING;
  /** Like `restore`, but a cluster node takes it for a slot that it is still importing. Since Redis 3.0. */
  'RESTORE-ASKING': typeof modules.RESTORE_ASKING;
  /** Like `restore`, but a cluster node takes it for a slot that it is still importing. Since Redis 3.0. */
  RESTORE_ASKING: typeof modules.RESTORE_ASKING;
  /** Tells whether the server is a primary, a replica or a sentinel, and of what. Since Redis 2.8. */
  role: typeof modules.ROLE;
  /** Tells whether the server is a primary, a replica or a sentinel, and of what. Since Redis 2.8. */
  ROLE: typeof modules.ROLE;
  /** Removes and returns the tail of a list, or `null` if there is none. Since Redis 1.0. */
  rPop: typeof modules.RPOP;
  /** Removes and returns the tail of a list, or `null` if there is none. Since Redis 1.0. */
  RPOP: typeof modules.RPOP;
  /** Moves the tail of one list to the head of another and returns it. Since Redis 1.2. */
  rPopLPush: typeof modules.RPOPLPUSH;
  /** Moves the tail of one list to the head of another and returns it. Since Redis 1.2. */
  RPOPLPUSH: typeof modules.RPOPLPUSH;
  /** Removes and returns up to `count` elements from the tail of a list. Since Redis 6.2. */
  rPopCount: typeof modules.RPOP_COUNT;
  /** Removes and returns up to `count` elements from the tail of a list. Since Redis 6.2. */
  RPOP_COUNT: typeof modules.RPOP_COUNT;
  /** Adds elements at the tail of a list and returns its new length. Since Redis 1.0. */
  rPush: typeof modules.RPUSH;
  /** Adds elements at the tail of a list and returns its new length. Since Redis 1.0. */
  RPUSH: typeof modules.RPUSH;
  /** Adds elements at the tail of a list that exists and returns its length. Since Redis 2.2. */
  rPushX: typeof modules.RPUSHX;
  /** Adds elements at the tail of a list that exists and returns its length. Since Redis 2.2. */
  RPUSHX: typeof modules.RPUSHX;
  /** Adds members to a set and returns how many were new. Since Redis 1.0. */
  sAdd: typeof modules.SADD;
  /** Adds members to a set and returns how many were new. Since Redis 1.0. */
  SADD: typeof modules.SADD;
  /** Adds members to a set and sets when they expire. Since Redis 8.12; not run against a real server. */
  sAddEx: typeof modules.SADDEX;
  /** Adds members to a set and sets when they expire. Since Redis 8.12; not run against a real server. */
  SADDEX: typeof modules.SADDEX;
  /** Saves a snapshot, serving nobody until it is done. Since Redis 1.0. */
  save: typeof modules.SAVE;
  /** Saves a snapshot, serving nobody until it is done. Since Redis 1.0. */
  SAVE: typeof modules.SAVE;
  /** Takes one step through the keys. A scan starts and ends at the cursor `'0'`. Since Redis 2.8. */
  scan: typeof modules.SCAN;
  /** Takes one step through the keys. A scan starts and ends at the cursor `'0'`. Since Redis 2.8. */
  SCAN: typeof modules.SCAN;
  /** Returns how many members a set has. Since Redis 1.0. */
  sCard: typeof modules.SCARD;
  /** Returns how many members a set has. Since Redis 1.0. */
  SCARD: typeof modules.SCARD;
  /** Turns the debugger on or off for the next script on this connection. Valkey 9.1 takes the name of an engine. Since Redis 3.2. */
  scriptDebug: typeof modules.SCRIPT_DEBUG;
  /** Turns the debugger on or off for the next script on this connection. Valkey 9.1 takes the name of an engine. Since Redis 3.2. */
  SCRIPT_DEBUG: typeof modules.SCRIPT_DEBUG;
  /** Returns 1 for each digest whose script is cached, and 0 for the others. Since Redis 2.6. */
  scriptExists: typeof modules.SCRIPT_EXISTS;
  /** Returns 1 for each digest whose script is cached, and 0 for the others. Since Redis 2.6. */
  SCRIPT_EXISTS: typeof modules.SCRIPT_EXISTS;
  /** Empties the script cache. Since Redis 2.6. */
  scriptFlush: typeof modules.SCRIPT_FLUSH;
  /** Empties the script cache. Since Redis 2.6. */
  SCRIPT_FLUSH: typeof modules.SCRIPT_FLUSH;
  /** Stops the running script, unless it has already written. Since Redis 2.6. */
  scriptKill: typeof modules.SCRIPT_KILL;
  /** Stops the running script, unless it has already written. Since Redis 2.6. */
  SCRIPT_KILL: typeof modules.SCRIPT_KILL;
  /** Caches a script without running it, and returns its SHA-1 digest. Since Redis 2.6. */
  scriptLoad: typeof modules.SCRIPT_LOAD;
  /** Caches a script without running it, and returns its SHA-1 digest. Since Redis 2.6. */
  SCRIPT_LOAD: typeof modules.SCRIPT_LOAD;
  /** Returns the source of a cached script. Since Valkey 8.0. */
  scriptShow: typeof modules.SCRIPT_SHOW;
  /** Returns the source of a cached script. Since Valkey 8.0. */
  SCRIPT_SHOW: typeof modules.SCRIPT_SHOW;
  /** Returns the members that only the first set has. Since Redis 1.0. */
  sDiff: typeof modules.SDIFF;
  /** Returns the members that only the first set has. Since Redis 1.0. */
  SDIFF: typeof modules.SDIFF;
  /** Counts the members that only the first set has. Since Redis 8.10; not run against a real server. */
  sDiffCard: typeof modules.SDIFFCARD;
  /** Counts the members that only the first set has. Since Redis 8.10; not run against a real server. */
  SDIFFCARD: typeof modules.SDIFFCARD;
  /** Stores the members that only the first set has and returns their number. Since Redis 1.0. */
  sDiffStore: typeof modules.SDIFFSTORE;
  /** Stores the members that only the first set has and returns their number. Since Redis 1.0. */
  SDIFFSTORE: typeof modules.SDIFFSTORE;
  /** Switches the connection to another numbered database. Since Redis 1.0. */
  select: typeof modules.SELECT;
  /** Switches the connection to another numbered database. Since Redis 1.0. */
  SELECT: typeof modules.SELECT;
  /** Sets the key's value; replies `null` if a condition prevents it. Since Redis 1.0. */
  set: typeof modules.SET;
  /** Sets the key's value; replies `null` if a condition prevents it. Since Redis 1.0. */
  SET: typeof modules.SET;
  /** Sets the bit at an offset and returns what it was. Since Redis 2.2. */
  setBit: typeof modules.SETBIT;
  /** Sets the bit at an offset and returns what it was. Since Redis 2.2. */
  SETBIT: typeof modules.SETBIT;
  /** Sets the key's value and its time to live in seconds. Since Redis 2.0. */
  setEx: typeof modules.SETEX;
  /** Sets the key's value and its time to live in seconds. Since Redis 2.0. */
  SETEX: typeof modules.SETEX;
  /** Sets the key's value if there is no such key; returns 1 if it did. Since Redis 1.0. */
  setNX: typeof modules.SETNX;
  /** Sets the key's value if there is no such key; returns 1 if it did. Since Redis 1.0. */
  SETNX: typeof modules.SETNX;
  /** Overwrites the value from a byte offset on and returns the new length. Since Redis 2.2. */
  setRange: typeof modules.SETRANGE;
  /** Overwrites the value from a byte offset on and returns the new length. Since Redis 2.2. */
  SETRANGE: typeof modules.SETRANGE;
  /** Makes members expire after some seconds. Since Redis 8.12; not run against a real server. */
  sExpire: typeof modules.SEXPIRE;
  /** Makes members expire after some seconds. Since Redis 8.12; not run against a real server. */
  SEXPIRE: typeof modules.SEXPIRE;
  /** Makes members expire at a `Date` or a Unix time in seconds. Since Redis 8.12; not run against a real server. */
  sExpireAt: typeof modules.SEXPIREAT;
  /** Makes members expire at a `Date` or a Unix time in seconds. Since Redis 8.12; not run against a real server. */
  SEXPIREAT: typeof modules.SEXPIREAT;
  /** Returns when each member expires, as a Unix time in seconds. Since Redis 8.12; not run against a real server. */
  sExpireTime: typeof modules.SEXPIRETIME;
  /** Returns when each member expires, as a Unix time in seconds. Since Redis 8.12; not run against a real server. */
  SEXPIRETIME: typeof modules.SEXPIRETIME;
  /** Stops the server. Success has no reply, so the call rejects with a lost connection. Since Redis 1.0. */
  shutdown: typeof modules.SHUTDOWN;
  /** Stops the server. Success has no reply, so the call rejects with a lost connection. Since Redis 1.0. */
  SHUTDOWN: typeof modules.SHUTDOWN;
  /** Returns the members that all the sets have. Since Redis 1.0. */
  sInter: typeof modules.SINTER;
  /** Returns the members that all the sets have. Since Redis 1.0. */
  SINTER: typeof modules.SINTER;
  /** Counts the members that all the sets have. Since Redis 7.0. */
  sInterCard: typeof modules.SINTERCARD;
  /** Counts the members that all the sets have. Since Redis 7.0. */
  SINTERCARD: typeof modules.SINTERCARD;
  /** Stores the members that all the sets have and returns their number. Since Redis 1.0. */
  sInterStore: typeof modules.SINTERSTORE;
  /** Stores the members that all the sets have and returns their number. Since Redis 1.0. */
  SINTERSTORE: typeof modules.SINTERSTORE;
  /** Returns 1 if the set has the member, or else 0. Since Redis 1.0. */
  sIsMember: typeof modules.SISMEMBER;
  /** Returns 1 if the set has the member, or else 0. Since Redis 1.0. */
  SISMEMBER: typeof modules.SISMEMBER;
  /** The older name of REPLICAOF. Since Redis 1.0. */
  slaveOf: typeof modules.SLAVEOF;
  /** The older name of REPLICAOF. Since Redis 1.0. */
  SLAVEOF: typeof modules.SLAVEOF;
  /** Returns each server's latest slow commands: 10 by default, all for a count of -1. Since Redis 2.2. */
  slowLogGet: typeof modules.SLOWLOG_GET;
  /** Returns each server's latest slow commands: 10 by default, all for a count of -1. Since Redis 2.2. */
  SLOWLOG_GET: typeof modules.SLOWLOG_GET;
  /** Counts the entries of the slow log. Since Redis 2.2. */
  slowLogLen: typeof modules.SLOWLOG_LEN;
  /** Counts the entries of the slow log. Since Redis 2.2. */
  SLOWLOG_LEN: typeof modules.SLOWLOG_LEN;
  /** Empties the slow log. Since Redis 2.2. */
  slowLogReset: typeof modules.SLOWLOG_RESET;
  /** Empties the slow log. Since Redis 2.2. */
  SLOWLOG_RESET: typeof modules.SLOWLOG_RESET;
  /** Returns every member of a set. Since Redis 1.0. */
  sMembers: typeof modules.SMEMBERS;
  /** Returns every member of a set. Since Redis 1.0. */
  SMEMBERS: typeof modules.SMEMBERS;
  /** Returns, for each member, 1 if the set has it, or else 0. Since Redis 6.2. */
  smIsMember: typeof modules.SMISMEMBER;
  /** Returns, for each member, 1 if the set has it, or else 0. Since Redis 6.2. */
  SMISMEMBER: typeof modules.SMISMEMBER;
  /** Moves a member to another set and returns 1, or 0 if it was not there. Since Redis 1.0. */
  sMove: typeof modules.SMOVE;
  /** Moves a member to another set and returns 1, or 0 if it was not there. Since Redis 1.0. */
  SMOVE: typeof modules.SMOVE;
  /** Returns the elements of a list, set or sorted set in order. Since Redis 1.0. */
  sort: typeof modules.SORT;
  /** Returns the elements of a list, set or sorted set in order. Since Redis 1.0. */
  SORT: typeof modules.SORT;
  /** Like `sort`, but a replica can serve it. Since Redis 7.0. */
  sortRo: typeof modules.SORT_RO;
  /** Like `sort`, but a replica can serve it. Since Redis 7.0. */
  SORT_RO: typeof modules.SORT_RO;
  /** Like `sort`, but stores the result as a list and returns its length. Since Redis 1.0. */
  sortStore: typeof modules.SORT_STORE;
  /** Like `sort`, but stores the result as a list and returns its length. Since Redis 1.0. */
  SORT_STORE: typeof modules.SORT_STORE;
  /** Stops members from expiring. Since Redis 8.12; not run against a real server. */
  sPersist: typeof modules.SPERSIST;
  /** Stops members from expiring. Since Redis 8.12; not run against a real server. */
  SPERSIST: typeof modules.SPERSIST;
  /** Makes members expire after some milliseconds. Since Redis 8.12; not run against a real server. */
  spExpire: typeof modules.SPEXPIRE;
  /** Makes members expire after some milliseconds. Since Redis 8.12; not run against a real server. */
  SPEXPIRE: typeof modules.SPEXPIRE;
  /** Makes members expire at a `Date` or a Unix time in milliseconds. Since Redis 8.12; not run against a real server. */
  spExpireAt: typeof modules.SPEXPIREAT;
  /** Makes members expire at a `Date` or a Unix time in milliseconds. Since Redis 8.12; not run against a real server. */
  SPEXPIREAT: typeof modules.SPEXPIREAT;
  /** Returns when each member expires, as a Unix time in milliseconds. Since Redis 8.12; not run against a real server. */
  spExpireTime: typeof modules.SPEXPIRETIME;
  /** Returns when each member expires, as a Unix time in milliseconds. Since Redis 8.12; not run against a real server. */
  SPEXPIRETIME: typeof modules.SPEXPIRETIME;
  /** Removes and returns a random member. For several, use `sPopCount`. Since Redis 1.0. */
  sPop: typeof modules.SPOP;
  /** Removes and returns a random member. For several, use `sPopCount`. Since Redis 1.0. */
  SPOP: typeof modules.SPOP;
  /** Removes and returns up to `count` random members. Since Redis 3.2. */
  sPopCount: typeof modules.SPOP_COUNT;
  /** Removes and returns up to `count` random members. Since Redis 3.2. */
  SPOP_COUNT: typeof modules.SPOP_COUNT;
  /** Returns how many milliseconds each member has left. Since Redis 8.12; not run against a real server. */
  spTTL: typeof modules.SPTTL;
  /** Returns how many milliseconds each member has left. Since Redis 8.12; not run against a real server. */
  SPTTL: typeof modules.SPTTL;
  /** Posts to a shard channel and returns how many subscribers got the message. Since Redis 7.0. */
  sPublish: typeof modules.SPUBLISH;
  /** Posts to a shard channel and returns how many subscribers got the message. Since Redis 7.0. */
  SPUBLISH: typeof modules.SPUBLISH;
  /** Returns a random member, or `null` if there is none. Since Redis 1.0. */
  sRandMember: typeof modules.SRANDMEMBER;
  /** Returns a random member, or `null` if there is none. Since Redis 1.0. */
  SRANDMEMBER: typeof modules.SRANDMEMBER;
  /** Returns random members, which may repeat if `count` is negative. Since Redis 2.6. */
  sRandMemberCount: typeof modules.SRANDMEMBER_COUNT;
  /** Returns random members, which may repeat if `count` is negative. Since Redis 2.6. */
  SRANDMEMBER_COUNT: typeof modules.SRANDMEMBER_COUNT;
  /** Removes members from a set and returns how many were there. Since Redis 1.0. */
  sRem: typeof modules.SREM;
  /** Removes members from a set and returns how many were there. Since Redis 1.0. */
  SREM: typeof modules.SREM;
  /** Returns some of a set's members and the cursor to go on from. Since Redis 2.8. */
  sScan: typeof modules.SSCAN;
  /** Returns some of a set's members and the cursor to go on from. Since Redis 2.8. */
  SSCAN: typeof modules.SSCAN;
  /** Returns the length of the key's value in bytes. Since Redis 2.2. */
  strLen: typeof modules.STRLEN;
  /** Returns the length of the key's value in bytes. Since Redis 2.2. */
  STRLEN: typeof modules.STRLEN;
  /** Returns how many seconds each member has left. Since Redis 8.12; not run against a real server. */
  sTTL: typeof modules.STTL;
  /** Returns how many seconds each member has left. Since Redis 8.12; not run against a real server. */
  STTL: typeof modules.STTL;
  /** The old name of `getRange`. Since Redis 1.0. */
  subStr: typeof modules.SUBSTR;
  /** The old name of `getRange`. Since Redis 1.0. */
  substr: typeof modules.SUBSTR;
  /** The old name of `getRange`. Since Redis 1.0. */
  SUBSTR: typeof modules.SUBSTR;
  /** Returns the members that any of the sets has. Since Redis 1.0. */
  sUnion: typeof modules.SUNION;
  /** Returns the members that any of the sets has. Since Redis 1.0. */
  SUNION: typeof modules.SUNION;
  /** Counts the members that any of the sets has. Since Redis 8.10; not run against a real server. */
  sUnionCard: typeof modules.SUNIONCARD;
  /** Counts the members that any of the sets has. Since Redis 8.10; not run against a real server. */
  SUNIONCARD: typeof modules.SUNIONCARD;
  /** Stores the members that any of the sets has and returns their number. Since Redis 1.0. */
  sUnionStore: typeof modules.SUNIONSTORE;
  /** Stores the members that any of the sets has and returns their number. Since Redis 1.0. */
  SUNIONSTORE: typeof modules.SUNIONSTORE;
  /** Exchanges the contents of two databases. Since Redis 4.0. */
  swapDb: typeof modules.SWAPDB;
  /** Exchanges the contents of two databases. Since Redis 4.0. */
  SWAPDB: typeof modules.SWAPDB;
  /** Returns the server's clock as Unix time. Since Redis 2.6. */
  time: typeof modules.TIME;
  /** Returns the server's clock as Unix time. Since Redis 2.6. */
  TIME: typeof modules.TIME;
  /** Marks keys as just used and returns how many of them exist. Since Redis 3.2. */
  touch: typeof modules.TOUCH;
  /** Marks keys as just used and returns how many of them exist. Since Redis 3.2. */
  TOUCH: typeof modules.TOUCH;
  /** Deletes the keys that the node still has in slots that it does not serve. Since Redis 8.4. */
  trimSlots: typeof modules.TRIMSLOTS;
  /** Deletes the keys that the node still has in slots that it does not serve. Since Redis 8.4. */
  TRIMSLOTS: typeof modules.TRIMSLOTS;
  /** Returns the seconds that a key has left: -1 if no expiry, -2 if no key. Since Redis 1.0. */
  ttl: typeof modules.TTL;
  /** Returns the seconds that a key has left: -1 if no expiry, -2 if no key. Since Redis 1.0. */
  TTL: typeof modules.TTL;
  /** Returns the type of the key's value, or `'none'`. Since Redis 1.0. */
  type: typeof modules.TYPE;
  /** Returns the type of the key's value, or `'none'`. Since Redis 1.0. */
  TYPE: typeof modules.TYPE;
  /** Like `del`, but the server frees the memory in the background. Since Redis 4.0. */
  unlink: typeof modules.UNLINK;
  /** Like `del`, but the server frees the memory in the background. Since Redis 4.0. */
  UNLINK: typeof modules.UNLINK;
  /** Forgets every watched key. Since Redis 2.2. */
  unwatch: typeof modules.UNWATCH;
  /** Forgets every watched key. Since Redis 2.2. */
  UNWATCH: typeof modules.UNWATCH;
  /** Adds an element or updates its vector; returns whether it is new. Since Redis 8.0. */
  vAdd: typeof modules.VADD;
  /** Adds an element or updates its vector; returns whether it is new. Since Redis 8.0. */
  VADD: typeof modules.VADD;
  /** Counts a vector set's elements. Since Redis 8.0. */
  vCard: typeof modules.VCARD;
  /** Counts a vector set's elements. Since Redis 8.0. */
  VCARD: typeof modules.VCARD;
  /** Returns how many dimensions the set's vectors have. Since Redis 8.0. */
  vDim: typeof modules.VDIM;
  /** Returns how many dimensions the set's vectors have. Since Redis 8.0. */
  VDIM: typeof modules.VDIM;
  /** Returns an element's vector, as nearly as it was stored, or `null`. Since Redis 8.0. */
  vEmb: typeof modules.VEMB;
  /** Returns an element's vector, as nearly as it was stored, or `null`. Since Redis 8.0. */
  VEMB: typeof modules.VEMB;
  /** Returns an element's vector in the form that it is stored in, or `null`. Since Redis 8.0. */
  vEmbRaw: typeof modules.VEMB_RAW;
  /** Returns an element's vector in the form that it is stored in, or `null`. Since Redis 8.0. */
  VEMB_RAW: typeof modules.VEMB_RAW;
  /** Returns an element's attributes, parsed from JSON, or `null`. Since Redis 8.0. */
  vGetAttr: typeof modules.VGETATTR;
  /** Returns an element's attributes, parsed from JSON, or `null`. Since Redis 8.0. */
  VGETATTR: typeof modules.VGETATTR;
  /** Describes a vector set, or returns `null` if there is none. Since Redis 8.0. */
  vInfo: typeof modules.VINFO;
  /** Describes a vector set, or returns `null` if there is none. Since Redis 8.0. */
  VINFO: typeof modules.VINFO;
  /** Tells whether the set has the element. Since Redis 8.0. */
  vIsMember: typeof modules.VISMEMBER;
  /** Tells whether the set has the element. Since Redis 8.0. */
  VISMEMBER: typeof modules.VISMEMBER;
  /** Lists an element's neighbors in each layer of the graph, or returns `null`. Since Redis 8.0. */
  vLinks: typeof modules.VLINKS;
  /** Lists an element's neighbors in each layer of the graph, or returns `null`. Since Redis 8.0. */
  VLINKS: typeof modules.VLINKS;
  /** Gives the similarity of an element's neighbors in each layer, or `null`. Since Redis 8.0. */
  vLinksWithScores: typeof modules.VLINKS_WITHSCORES;
  /** Gives the similarity of an element's neighbors in each layer, or `null`. Since Redis 8.0. */
  VLINKS_WITHSCORES: typeof modules.VLINKS_WITHSCORES;
  /** Returns a random element, or a list of `count`; a negative count allows repeats. Since Redis 8.0. */
  vRandMember: typeof modules.VRANDMEMBER;
  /** Returns a random element, or a list of `count`; a negative count allows repeats. Since Redis 8.0. */
  VRANDMEMBER: typeof modules.VRANDMEMBER;
  /** Lists the elements between two bounds, such as `[a` and `+`, in byte order. Since Redis 8.4. */
  vRange: typeof modules.VRANGE;
  /** Lists the elements between two bounds, such as `[a` and `+`, in byte order. Since Redis 8.4. */
  VRANGE: typeof modules.VRANGE;
  /** Removes an element and returns whether it was there. Since Redis 8.0. */
  vRem: typeof modules.VREM;
  /** Removes an element and returns whether it was there. Since Redis 8.0. */
  VREM: typeof modules.VREM;
  /** Sets an element's attributes (`''` removes them); returns whether it exists. Since Redis 8.0. */
  vSetAttr: typeof modules.VSETATTR;
  /** Sets an element's attributes (`''` removes them); returns whether it exists. Since Redis 8.0. */
  VSETATTR: typeof modules.VSETATTR;
  /** Lists the elements most similar to a vector or to an element, best first. Since Redis 8.0. */
  vSim: typeof modules.VSIM;
  /** Lists the elements most similar to a vector or to an element, best first. Since Redis 8.0. */
  VSIM: typeof modules.VSIM;
  /** Maps the most similar elements to their attributes, parsed from JSON, or to `null`. Since Redis 8.2. */
  vSimWithAttribs: typeof modules.VSIM_WITHATTRIBS;
  /** Maps the most similar elements to their attributes, parsed from JSON, or to `null`. Since Redis 8.2. */
  VSIM_WITHATTRIBS: typeof modules.VSIM_WITHATTRIBS;
  /** Maps the most similar elements to their similarity, from 1 down to 0. Since Redis 8.0. */
  vSimWithScores: typeof modules.VSIM_WITHSCORES;
  /** Maps the most similar elements to their similarity, from 1 down to 0. Since Redis 8.0. */
  VSIM_WITHSCORES: typeof modules.VSIM_WITHSCORES;
  /** Maps the most similar elements to their similarity and their attributes. Since Redis 8.2. */
  vSimWithScoresWithAttribs: typeof modules.VSIM_WITHSCORES_WITHATTRIBS;
  /** Maps the most similar elements to their similarity and their attributes. Since Redis 8.2. */
  VSIM_WITHSCORES_WITHATTRIBS: typeof modules.VSIM_WITHSCORES_WITHATTRIBS;
  /** Waits up to `timeout` ms for replicas to get earlier writes; returns how many did. Since Redis 3.0. */
  wait: typeof modules.WAIT;
  /** Waits up to `timeout` ms for replicas to get earlier writes; returns how many did. Since Redis 3.0. */
  WAIT: typeof modules.WAIT;
  /** Waits up to `timeout` ms for earlier writes to reach the disk, here and on replicas. Since Redis 7.2. */
  waitAof: typeof modules.WAITAOF;
  /** Waits up to `timeout` ms for earlier writes to reach the disk, here and on replicas. Since Redis 7.2. */
  WAITAOF: typeof modules.WAITAOF;
  /** Makes the next transaction fail if any of the keys changes before it. Since Redis 2.2. */
  watch: typeof modules.WATCH;
  /** Makes the next transaction fail if any of the keys changes before it. Since Redis 2.2. */
  WATCH: typeof modules.WATCH;
  /** Takes entries off a group's pending list and returns how many were on it. Since Redis 5.0. */
  xAck: typeof modules.XACK;
  /** Takes entries off a group's pending list and returns how many were on it. Since Redis 5.0. */
  XACK: typeof modules.XACK;
  /** Acknowledges and deletes entries. For each: 1 if deleted, 2 if still referenced, -1 if not found. Since Redis 8.2. */
  xAckDel: typeof modules.XACKDEL;
  /** Acknowledges and deletes entries. For each: 1 if deleted, 2 if still referenced, -1 if not found. Since Redis 8.2. */
  XACKDEL: typeof modules.XACKDEL;
  /** Appends an entry and returns its id; the id `*` lets the server choose. Since Redis 5.0. */
  xAdd: typeof modules.XADD;
  /** Appends an entry and returns its id; the id `*` lets the server choose. Since Redis 5.0. */
  XADD: typeof modules.XADD;
  /** Appends an entry and returns its id, or `null` if there is no such stream. Since Redis 6.2. */
  xAddNoMkStream: typeof modules.XADD_NOMKSTREAM;
  /** Appends an entry and returns its id, or `null` if there is no such stream. Since Redis 6.2. */
  XADD_NOMKSTREAM: typeof modules.XADD_NOMKSTREAM;
  /** Gives a consumer the entries, from `start` on, that have been pending too long. Since Redis 6.2. */
  xAutoClaim: typeof modules.XAUTOCLAIM;
  /** Gives a consumer the entries, from `start` on, that have been pending too long. Since Redis 6.2. */
  XAUTOCLAIM: typeof modules.XAUTOCLAIM;
  /** Claims as XAUTOCLAIM does, but returns only ids and counts no delivery. Since Redis 6.2. */
  xAutoClaimJustId: typeof modules.XAUTOCLAIM_JUSTID;
  /** Claims as XAUTOCLAIM does, but returns only ids and counts no delivery. Since Redis 6.2. */
  XAUTOCLAIM_JUSTID: typeof modules.XAUTOCLAIM_JUSTID;
  /** Sets how a stream remembers idempotent ids. Since Redis 8.6. */
  xCfgSet: typeof modules.XCFGSET;
  /** Sets how a stream remembers idempotent ids. Since Redis 8.6. */
  XCFGSET: typeof modules.XCFGSET;
  /** Gives a consumer those of the entries that have been pending too long. Since Redis 5.0. */
  xClaim: typeof modules.XCLAIM;
  /** Gives a consumer those of the entries that have been pending too long. Since Redis 5.0. */
  XCLAIM: typeof modules.XCLAIM;
  /** Claims as XCLAIM does, but returns only ids and counts no delivery. Since Redis 5.0. */
  xClaimJustId: typeof modules.XCLAIM_JUSTID;
  /** Claims as XCLAIM does, but returns only ids and counts no delivery. Since Redis 5.0. */
  XCLAIM_JUSTID: typeof modules.XCLAIM_JUSTID;
  /** Deletes entries and returns how many there were. Since Redis 5.0. */
  xDel: typeof modules.XDEL;
  /** Deletes entries and returns how many there were. Since Redis 5.0. */
  XDEL: typeof modules.XDEL;
  /** Deletes entries under a policy. For each: 1 if deleted, 2 if still referenced, -1 if not found. Since Redis 8.2. */
  xDelEx: typeof modules.XDELEX;
  /** Deletes entries under a policy. For each: 1 if deleted, 2 if still referenced, -1 if not found. Since Redis 8.2. */
  XDELEX: typeof modules.XDELEX;
  /** Creates a consumer group that reads on after `id`; `$` is the end. Since Redis 5.0. */
  xGroupCreate: typeof modules.XGROUP_CREATE;
  /** Creates a consumer group that reads on after `id`; `$` is the end. Since Redis 5.0. */
  XGROUP_CREATE: typeof modules.XGROUP_CREATE;
  /** Adds a consumer to a group; returns 1 if it is new, else 0. Since Redis 6.2. */
  xGroupCreateConsumer: typeof modules.XGROUP_CREATECONSUMER;
  /** Adds a consumer to a group; returns 1 if it is new, else 0. Since Redis 6.2. */
  XGROUP_CREATECONSUMER: typeof modules.XGROUP_CREATECONSUMER;
  /** Removes a consumer and returns how many entries it had pending. Since Redis 5.0. */
  xGroupDelConsumer: typeof modules.XGROUP_DELCONSUMER;
  /** Removes a consumer and returns how many entries it had pending. Since Redis 5.0. */
  XGROUP_DELCONSUMER: typeof modules.XGROUP_DELCONSUMER;
  /** Deletes a consumer group; returns 1 if there was one, else 0. Since Redis 5.0. */
  xGroupDestroy: typeof modules.XGROUP_DESTROY;
  /** Deletes a consumer group; returns 1 if there was one, else 0. Since Redis 5.0. */
  XGROUP_DESTROY: typeof modules.XGROUP_DESTROY;
  /** Makes a group read on after `id`. Since Redis 5.0. */
  xGroupSetId: typeof modules.XGROUP_SETID;
  /** Makes a group read on after `id`. Since Redis 5.0. */
  XGROUP_SETID: typeof modules.XGROUP_SETID;
  /** Records that an entry is the message `iid` of producer `pid`. Since Redis 8.6.2. */
  xIdmpRecord: typeof modules.XIDMPRECORD;
  /** Records that an entry is the message `iid` of producer `pid`. Since Redis 8.6.2. */
  XIDMPRECORD: typeof modules.XIDMPRECORD;
  /** Describes a group's consumers. Since Redis 5.0. */
  xInfoConsumers: typeof modules.XINFO_CONSUMERS;
  /** Describes a group's consumers. Since Redis 5.0. */
  XINFO_CONSUMERS: typeof modules.XINFO_CONSUMERS;
  /** Describes a stream's consumer groups. Since Redis 5.0. */
  xInfoGroups: typeof modules.XINFO_GROUPS;
  /** Describes a stream's consumer groups. Since Redis 5.0. */
  XINFO_GROUPS: typeof modules.XINFO_GROUPS;
  /** Describes a stream, with its first and last entry. Since Redis 5.0. */
  xInfoStream: typeof modules.XINFO_STREAM;
  /** Describes a stream, with its first and last entry. Since Redis 5.0. */
  XINFO_STREAM: typeof modules.XINFO_STREAM;
  /** Describes a stream with its entries, groups, consumers and pending lists. Since Redis 6.0. */
  xInfoStreamFull: typeof modules.XINFO_STREAM_FULL;
  /** Describes a stream with its entries, groups, consumers and pending lists. Since Redis 6.0. */
  XINFO_STREAM_FULL: typeof modules.XINFO_STREAM_FULL;
  /** Counts a stream's entries. Since Redis 5.0. */
  xLen: typeof modules.XLEN;
  /** Counts a stream's entries. Since Redis 5.0. */
  XLEN: typeof modules.XLEN;
  /** Hands pending entries back for redelivery and returns how many. Since Redis 8.8. */
  xNack: typeof modules.XNACK;
  /** Hands pending entries back for redelivery and returns how many. Since Redis 8.8. */
  XNACK: typeof modules.XNACK;
  /** Sums up the entries that a group has delivered and not had acknowledged. Since Redis 5.0. */
  xPending: typeof modules.XPENDING;
  /** Sums up the entries that a group has delivered and not had acknowledged. Since Redis 5.0. */
  XPENDING: typeof modules.XPENDING;
  /** Lists a group's pending entries between two ids. Since Redis 5.0. */
  xPendingRange: typeof modules.XPENDING_RANGE;
  /** Lists a group's pending entries between two ids. Since Redis 5.0. */
  XPENDING_RANGE: typeof modules.XPENDING_RANGE;
  /** Returns the entries between two ids, oldest first; `-` and `+` are the ends. Since Redis 5.0. */
  xRange: typeof modules.XRANGE;
  /** Returns the entries between two ids, oldest first; `-` and `+` are the ends. Since Redis 5.0. */
  XRANGE: typeof modules.XRANGE;
  /** Returns the entries after each stream's id, or `null` if there are none. Since Redis 5.0. */
  xRead: typeof modules.XREAD;
  /** Returns the entries after each stream's id, or `null` if there are none. Since Redis 5.0. */
  XREAD: typeof modules.XREAD;
  /** Reads as a group's consumer: new entries for the id `>`, else its pending ones. Since Redis 5.0. */
  xReadGroup: typeof modules.XREADGROUP;
  /** Reads as a group's consumer: new entries for the id `>`, else its pending ones. Since Redis 5.0. */
  XREADGROUP: typeof modules.XREADGROUP;
  /** Returns the entries between two ids, newest first; `+` and `-` are the ends. Since Redis 5.0. */
  xRevRange: typeof modules.XREVRANGE;
  /** Returns the entries between two ids, newest first; `+` and `-` are the ends. Since Redis 5.0. */
  XREVRANGE: typeof modules.XREVRANGE;
  /** Sets a stream's last id, which new entries have to exceed. Since Redis 5.0. */
  xSetId: typeof modules.XSETID;
  /** Sets a stream's last id, which new entries have to exceed. Since Redis 5.0. */
  XSETID: typeof modules.XSETID;
  /** Removes the oldest entries and returns how many. Since Redis 5.0. */
  xTrim: typeof modules.XTRIM;
  /** Removes the oldest entries and returns how many. Since Redis 5.0. */
  XTRIM: typeof modules.XTRIM;
  /** Adds members or updates their scores, and returns how many were new. Since Redis 1.2. */
  zAdd: typeof modules.ZADD;
  /** Adds members or updates their scores, and returns how many were new. Since Redis 1.2. */
  ZADD: typeof modules.ZADD;
  /** Adds to a member's score and returns the sum, or `null` if a condition stops it. Since Redis 3.0.2. */
  zAddIncr: typeof modules.ZADD_INCR;
  /** Adds to a member's score and returns the sum, or `null` if a condition stops it. Since Redis 3.0.2. */
  ZADD_INCR: typeof modules.ZADD_INCR;
  /** Returns how many members a sorted set has. Since Redis 1.2. */
  zCard: typeof modules.ZCARD;
  /** Returns how many members a sorted set has. Since Redis 1.2. */
  ZCARD: typeof modules.ZCARD;
  /** Counts the members between two scores. Since Redis 2.0. */
  zCount: typeof modules.ZCOUNT;
  /** Counts the members between two scores. Since Redis 2.0. */
  ZCOUNT: typeof modules.ZCOUNT;
  /** Returns the members that only the first sorted set has. Since Redis 6.2. */
  zDiff: typeof modules.ZDIFF;
  /** Returns the members that only the first sorted set has. Since Redis 6.2. */
  ZDIFF: typeof modules.ZDIFF;
  /** Stores the members that only the first sorted set has and returns their number. Since Redis 6.2. */
  zDiffStore: typeof modules.ZDIFFSTORE;
  /** Stores the members that only the first sorted set has and returns their number. Since Redis 6.2. */
  ZDIFFSTORE: typeof modules.ZDIFFSTORE;
  /** Returns the members that only the first sorted set has, with their scores. Since Redis 6.2. */
  zDiffWithScores: typeof modules.ZDIFF_WITHSCORES;
  /** Returns the members that only the first sorted set has, with their scores. Since Redis 6.2. */
  ZDIFF_WITHSCORES: typeof modules.ZDIFF_WITHSCORES;
  /** Adds to a member's score and returns the sum. Since Redis 1.2. */
  zIncrBy: typeof modules.ZINCRBY;
  /** Adds to a member's score and returns the sum. Since Redis 1.2. */
  ZINCRBY: typeof modules.ZINCRBY;
  /** Returns the members that all the sorted sets have. Since Redis 6.2. */
  zInter: typeof modules.ZINTER;
  /** Returns the members that all the sorted sets have. Since Redis 6.2. */
  ZINTER: typeof modules.ZINTER;
  /** Counts the members that all the sorted sets have. Since Redis 7.0. */
  zInterCard: typeof modules.ZINTERCARD;
  /** Counts the members that all the sorted sets have. Since Redis 7.0. */
  ZINTERCARD: typeof modules.ZINTERCARD;
  /** Stores the members that all the sorted sets have and returns their number. Since Redis 2.0. */
  zInterStore: typeof modules.ZINTERSTORE;
  /** Stores the members that all the sorted sets have and returns their number. Since Redis 2.0. */
  ZINTERSTORE: typeof modules.ZINTERSTORE;
  /** Returns the members that all the sorted sets have, with their scores. Since Redis 6.2. */
  zInterWithScores: typeof modules.ZINTER_WITHSCORES;
  /** Returns the members that all the sorted sets have, with their scores. Since Redis 6.2. */
  ZINTER_WITHSCORES: typeof modules.ZINTER_WITHSCORES;
  /** Counts the members between two names. Since Redis 2.8.9. */
  zLexCount: typeof modules.ZLEXCOUNT;
  /** Counts the members between two names. Since Redis 2.8.9. */
  ZLEXCOUNT: typeof modules.ZLEXCOUNT;
  /** Moves the lowest or highest members, or those in a range of scores, to another sorted set. Since Redis 8.12; not run against a real server. */
  zMove: typeof modules.ZMOVE;
  /** Moves the lowest or highest members, or those in a range of scores, to another sorted set. Since Redis 8.12; not run against a real server. */
  ZMOVE: typeof modules.ZMOVE;
  /** Moves the named members to another sorted set and returns those that moved. Since Redis 8.12; not run against a real server. */
  zMoveMember: typeof modules.ZMOVEMEMBER;
  /** Moves the named members to another sorted set and returns those that moved. Since Redis 8.12; not run against a real server. */
  ZMOVEMEMBER: typeof modules.ZMOVEMEMBER;
  /** Pops members from the first sorted set that has any. Since Redis 7.0. */
  zmPop: typeof modules.ZMPOP;
  /** Pops members from the first sorted set that has any. Since Redis 7.0. */
  ZMPOP: typeof modules.ZMPOP;
  /** Returns each member's score, with `null` for one that is missing. Since Redis 6.2. */
  zmScore: typeof modules.ZMSCORE;
  /** Returns each member's score, with `null` for one that is missing. Since Redis 6.2. */
  ZMSCORE: typeof modules.ZMSCORE;
  /** Removes and returns the member with the highest score, or `null` if there is none. Since Redis 5.0. */
  zPopMax: typeof modules.ZPOPMAX;
  /** Removes and returns the member with the highest score, or `null` if there is none. Since Redis 5.0. */
  ZPOPMAX: typeof modules.ZPOPMAX;
  /** Removes and returns up to `count` members with the highest scores. Since Redis 5.0. */
  zPopMaxCount: typeof modules.ZPOPMAX_COUNT;
  /** Removes and returns up to `count` members with the highest scores. Since Redis 5.0. */
  ZPOPMAX_COUNT: typeof modules.ZPOPMAX_COUNT;
  /** Removes and returns the member with the lowest score, or `null` if there is none. Since Redis 5.0. */
  zPopMin: typeof modules.ZPOPMIN;
  /** Removes and returns the member with the lowest score, or `null` if there is none. Since Redis 5.0. */
  ZPOPMIN: typeof modules.ZPOPMIN;
  /** Removes and returns up to `count` members with the lowest scores. Since Redis 5.0. */
  zPopMinCount: typeof modules.ZPOPMIN_COUNT;
  /** Removes and returns up to `count` members with the lowest scores. Since Redis 5.0. */
  ZPOPMIN_COUNT: typeof modules.ZPOPMIN_COUNT;
  /** Returns a random member, or `null` if there is none. Since Redis 6.2. */
  zRandMember: typeof modules.ZRANDMEMBER;
  /** Returns a random member, or `null` if there is none. Since Redis 6.2. */
  ZRANDMEMBER: typeof modules.ZRANDMEMBER;
  /** Returns random members, which may repeat if `count` is negative. Since Redis 6.2. */
  zRandMemberCount: typeof modules.ZRANDMEMBER_COUNT;
  /** Returns random members, which may repeat if `count` is negative. Since Redis 6.2. */
  ZRANDMEMBER_COUNT: typeof modules.ZRANDMEMBER_COUNT;
  /** Returns random members, which may repeat if `count` is negative, with their scores. Since Redis 6.2. */
  zRandMemberCountWithScores: typeof modules.ZRANDMEMBER_COUNT_WITHSCORES;
  /** Returns random members, which may repeat if `count` is negative, with their scores. Since Redis 6.2. */
  ZRANDMEMBER_COUNT_WITHSCORES: typeof modules.ZRANDMEMBER_COUNT_WITHSCORES;
  /** Returns the members between two ranks, scores or names. Since Redis 1.2. */
  zRange: typeof modules.ZRANGE;
  /** Returns the members between two ranks, scores or names. Since Redis 1.2. */
  ZRANGE: typeof modules.ZRANGE;
  /** Returns the members between two names. Since Redis 2.8.9. */
  zRangeByLex: typeof modules.ZRANGEBYLEX;
  /** Returns the members between two names. Since Redis 2.8.9. */
  ZRANGEBYLEX: typeof modules.ZRANGEBYLEX;
  /** Returns the members between two scores. Since Redis 1.0.5. */
  zRangeByScore: typeof modules.ZRANGEBYSCORE;
  /** Returns the members between two scores. Since Redis 1.0.5. */
  ZRANGEBYSCORE: typeof modules.ZRANGEBYSCORE;
  /** Returns the members between two scores, with their scores. Since Redis 2.0. */
  zRangeByScoreWithScores: typeof modules.ZRANGEBYSCORE_WITHSCORES;
  /** Returns the members between two scores, with their scores. Since Redis 2.0. */
  ZRANGEBYSCORE_WITHSCORES: typeof modules.ZRANGEBYSCORE_WITHSCORES;
  /** Stores a range of a sorted set and returns how many members it has. Since Redis 6.2. */
  zRangeStore: typeof modules.ZRANGESTORE;
  /** Stores a range of a sorted set and returns how many members it has. Since Redis 6.2. */
  ZRANGESTORE: typeof modules.ZRANGESTORE;
  /** Returns the members between two ranks, scores or names, with their scores. Since Redis 1.2. */
  zRangeWithScores: typeof modules.ZRANGE_WITHSCORES;
  /** Returns the members between two ranks, scores or names, with their scores. Since Redis 1.2. */
  ZRANGE_WITHSCORES: typeof modules.ZRANGE_WITHSCORES;
  /** Returns a member's rank from the lowest score, or `null` if it is missing. Since Redis 2.0. */
  zRank: typeof modules.ZRANK;
  /** Returns a member's rank from the lowest score, or `null` if it is missing. Since Redis 2.0. */
  ZRANK: typeof modules.ZRANK;
  /** Returns a member's rank from the lowest score, and its score. Since Redis 7.2. */
  zRankWithScore: typeof modules.ZRANK_WITHSCORE;
  /** Returns a member's rank from the lowest score, and its score. Since Redis 7.2. */
  ZRANK_WITHSCORE: typeof modules.ZRANK_WITHSCORE;
  /** Removes members and returns how many were there. Since Redis 1.2. */
  zRem: typeof modules.ZREM;
  /** Removes members and returns how many were there. Since Redis 1.2. */
  ZREM: typeof modules.ZREM;
  /** Removes the members between two names and returns their number. Since Redis 2.8.9. */
  zRemRangeByLex: typeof modules.ZREMRANGEBYLEX;
  /** Removes the members between two names and returns their number. Since Redis 2.8.9. */
  ZREMRANGEBYLEX: typeof modules.ZREMRANGEBYLEX;
  /** Removes the members between two ranks and returns their number. Since Redis 2.0. */
  zRemRangeByRank: typeof modules.ZREMRANGEBYRANK;
  /** Removes the members between two ranks and returns their number. Since Redis 2.0. */
  ZREMRANGEBYRANK: typeof modules.ZREMRANGEBYRANK;
  /** Removes the members between two scores and returns their number. Since Redis 1.2. */
  zRemRangeByScore: typeof modules.ZREMRANGEBYSCORE;
  /** Removes the members between two scores and returns their number. Since Redis 1.2. */
  ZREMRANGEBYSCORE: typeof modules.ZREMRANGEBYSCORE;
  /** Returns the members between two ranks, highest first. Since Redis 1.2. */
  zRevRange: typeof modules.ZREVRANGE;
  /** Returns the members between two ranks, highest first. Since Redis 1.2. */
  ZREVRANGE: typeof modules.ZREVRANGE;
  /** Returns the members between two names, last first. Since Redis 2.8.9. */
  zRevRangeByLex: typeof modules.ZREVRANGEBYLEX;
  /** Returns the members between two names, last first. Since Redis 2.8.9. */
  ZREVRANGEBYLEX: typeof modules.ZREVRANGEBYLEX;
  /** Returns the members between two scores, highest first. Since Redis 2.2. */
  zRevRangeByScore: typeof modules.ZREVRANGEBYSCORE;
  /** Returns the members between two scores, highest first. Since Redis 2.2. */
  ZREVRANGEBYSCORE: typeof modules.ZREVRANGEBYSCORE;
  /** Returns the members between two scores, highest first, with their scores. Since Redis 2.2. */
  zRevRangeByScoreWithScores: typeof modules.ZREVRANGEBYSCORE_WITHSCORES;
  /** Returns the members between two scores, highest first, with their scores. Since Redis 2.2. */
  ZREVRANGEBYSCORE_WITHSCORES: typeof modules.ZREVRANGEBYSCORE_WITHSCORES;
  /** Returns the members between two ranks, highest first, with their scores. Since Redis 1.2. */
  zRevRangeWithScores: typeof modules.ZREVRANGE_WITHSCORES;
  /** Returns the members between two ranks, highest first, with their scores. Since Redis 1.2. */
  ZREVRANGE_WITHSCORES: typeof modules.ZREVRANGE_WITHSCORES;
  /** Returns a member's rank from the highest score, or `null` if it is missing. Since Redis 2.0. */
  zRevRank: typeof modules.ZREVRANK;
  /** Returns a member's rank from the highest score, or `null` if it is missing. Since Redis 2.0. */
  ZREVRANK: typeof modules.ZREVRANK;
  /** Returns a member's rank from the highest score, and its score. Since Redis 7.2. */
  zRevRankWithScore: typeof modules.ZREVRANK_WITHSCORE;
  /** Returns a member's rank from the highest score, and its score. Since Redis 7.2. */
  ZREVRANK_WITHSCORE: typeof modules.ZREVRANK_WITHSCORE;
  /** Returns some members with their scores, and the cursor to go on from. Since Redis 2.8. */
  zScan: typeof modules.ZSCAN;
  /** Returns some members with their scores, and the cursor to go on from. Since Redis 2.8. */
  ZSCAN: typeof modules.ZSCAN;
  /** Returns some members without their scores, and the cursor to go on from. Since Valkey 8.0. */
  zScanNoScores: typeof modules.ZSCAN_NOSCORES;
  /** Returns some members without their scores, and the cursor to go on from. Since Valkey 8.0. */
  ZSCAN_NOSCORES: typeof modules.ZSCAN_NOSCORES;
  /** Returns a member's score, or `null` if there is no such member. Since Redis 1.2. */
  zScore: typeof modules.ZSCORE;
  /** Returns a member's score, or `null` if there is no such member. Since Redis 1.2. */
  ZSCORE: typeof modules.ZSCORE;
  /** Returns the members that any of the sorted sets has. Since Redis 6.2. */
  zUnion: typeof modules.ZUNION;
  /** Returns the members that any of the sorted sets has. Since Redis 6.2. */
  ZUNION: typeof modules.ZUNION;
  /** Stores the members that any of the sorted sets has and returns their number. Since Redis 2.0. */
  zUnionStore: typeof modules.ZUNIONSTORE;
  /** Stores the members that any of the sorted sets has and returns their number. Since Redis 2.0. */
  ZUNIONSTORE: typeof modules.ZUNIONSTORE;
  /** Returns the members that any of the sorted sets has, with their scores. Since Redis 6.2. */
  zUnionWithScores: typeof modules.ZUNION_WITHSCORES;
  /** Returns the members that any of the sorted sets has, with their scores. Since Redis 6.2. */
  ZUNION_WITHSCORES: typeof modules.ZUNION_WITHSCORES;
}

export const ALL_COMMANDS: AllCommands = {
  [PACKS]: ALL_PACKS,
  aclCat: modules.ACL_CAT,
  ACL_CAT: modules.ACL_CAT,
  aclDelUser: modules.ACL_DELUSER,
  ACL_DELUSER: modules.ACL_DELUSER,
  aclDryRun: modules.ACL_DRYRUN,
  ACL_DRYRUN: modules.ACL_DRYRUN,
  aclGenPass: modules.ACL_GENPASS,
  ACL_GENPASS: modules.ACL_GENPASS,
  aclGetUser: modules.ACL_GETUSER,
  ACL_GETUSER: modules.ACL_GETUSER,
  aclList: modules.ACL_LIST,
  ACL_LIST: modules.ACL_LIST,
  aclLoad: modules.ACL_LOAD,
  ACL_LOAD: modules.ACL_LOAD,
  aclLog: modules.ACL_LOG,
  ACL_LOG: modules.ACL_LOG,
  aclLogReset: modules.ACL_LOG_RESET,
  ACL_LOG_RESET: modules.ACL_LOG_RESET,
  aclSave: modules.ACL_SAVE,
  ACL_SAVE: modules.ACL_SAVE,
  aclSetUser: modules.ACL_SETUSER,
  ACL_SETUSER: modules.ACL_SETUSER,
  aclUsers: modules.ACL_USERS,
  ACL_USERS: modules.ACL_USERS,
  aclWhoAmI: modules.ACL_WHOAMI,
  ACL_WHOAMI: modules.ACL_WHOAMI,
  append: modules.APPEND,
  APPEND: modules.APPEND,
  arCount: modules.ARCOUNT,
  ARCOUNT: modules.ARCOUNT,
  arDel: modules.ARDEL,
  ARDEL: modules.ARDEL,
  arDelRange: modules.ARDELRANGE,
  ARDELRANGE: modules.ARDELRANGE,
  arGet: modules.ARGET,
  ARGET: modules.ARGET,
  arGetRange: modules.ARGETRANGE,
  ARGETRANGE: modules.ARGETRANGE,
  arGrep: modules.ARGREP,
  ARGREP: modules.ARGREP,
  arGrepWithValues: modules.ARGREP_WITHVALUES,
  ARGREP_WITHVALUES: modules.ARGREP_WITHVALUES,
  arInfo: modules.ARINFO,
  ARINFO: modules.ARINFO,
  arInsert: modules.ARINSERT,
  ARINSERT: modules.ARINSERT,
  arLastItems: modules.ARLASTITEMS,
  ARLASTITEMS: modules.ARLASTITEMS,
  arLen: modules.ARLEN,
  ARLEN: modules.ARLEN,
  arMGet: modules.ARMGET,
  ARMGET: modules.ARMGET,
  arMSet: modules.ARMSET,
  ARMSET: modules.ARMSET,
  arNext: modules.ARNEXT,
  ARNEXT: modules.ARNEXT,
  arOp: modules.AROP,
  AROP: modules.AROP,
  arRing: modules.ARRING,
  ARRING: modules.ARRING,
  arScan: modules.ARSCAN,
  ARSCAN: modules.ARSCAN,
  arSeek: modules.ARSEEK,
  ARSEEK: modules.ARSEEK,
  arSet: modules.ARSET,
  ARSET: modules.ARSET,
  asking: modules.ASKING,
  ASKING: modules.ASKING,
  auth: modules.AUTH,
  AUTH: modules.AUTH,
  backupAbort: modules.BACKUP_ABORT,
  BACKUP_ABORT: modules.BACKUP_ABORT,
  backupCleanup: modules.BACKUP_CLEANUP,
  BACKUP_CLEANUP: modules.BACKUP_CLEANUP,
  backupList: modules.BACKUP_LIST,
  BACKUP_LIST: modules.BACKUP_LIST,
  backupSeal: modules.BACKUP_SEAL,
  BACKUP_SEAL: modules.BACKUP_SEAL,
  backupStart: modules.BACKUP_START,
  BACKUP_START: modules.BACKUP_START,
  backupStatus: modules.BACKUP_STATUS,
  BACKUP_STATUS: modules.BACKUP_STATUS,
  bgRewriteAof: modules.BGREWRITEAOF,
  BGREWRITEAOF: modules.BGREWRITEAOF,
  bgSave: modules.BGSAVE,
  BGSAVE: modules.BGSAVE,
  bitCount: modules.BITCOUNT,
  BITCOUNT: modules.BITCOUNT,
  bitField: modules.BITFIELD,
  BITFIELD: modules.BITFIELD,
  bitFieldRo: modules.BITFIELD_RO,
  BITFIELD_RO: modules.BITFIELD_RO,
  bitOp: modules.BITOP,
  BITOP: modules.BITOP,
  bitPos: modules.BITPOS,
  BITPOS: modules.BITPOS,
  bitRangeIntArray: modules.BITRANGEINTARRAY,
  BITRANGEINTARRAY: modules.BITRANGEINTARRAY,
  blessClear: modules.BLESS_CLEAR,
  BLESS_CLEAR: modules.BLESS_CLEAR,
  blessGet: modules.BLESS_GET,
  BLESS_GET: modules.BLESS_GET,
  blessScan: modules.BLESS_SCAN,
  BLESS_SCAN: modules.BLESS_SCAN,
  blessSet: modules.BLESS_SET,
  BLESS_SET: modules.BLESS_SET,
  blMove: modules.BLMOVE,
  BLMOVE: modules.BLMOVE,
  blMoveM: modules.BLMOVEM,
  BLMOVEM: modules.BLMOVEM,
  blmPop: modules.BLMPOP,
  BLMPOP: modules.BLMPOP,
  blPop: modules.BLPOP,
  BLPOP: modules.BLPOP,
  brPop: modules.BRPOP,
  BRPOP: modules.BRPOP,
  brPopLPush: modules.BRPOPLPUSH,
  BRPOPLPUSH: modules.BRPOPLPUSH,
  bzMove: modules.BZMOVE,
  BZMOVE: modules.BZMOVE,
  bzmPop: modules.BZMPOP,
  BZMPOP: modules.BZMPOP,
  bzPopMax: modules.BZPOPMAX,
  BZPOPMAX: modules.BZPOPMAX,
  bzPopMin: modules.BZPOPMIN,
  BZPOPMIN: modules.BZPOPMIN,
  clientCaching: modules.CLIENT_CACHING,
  CLIENT_CACHING: modules.CLIENT_CACHING,
  clientCapa: modules.CLIENT_CAPA,
  CLIENT_CAPA: modules.CLIENT_CAPA,
  clientGetName: modules.CLIENT_GETNAME,
  CLIENT_GETNAME: modules.CLIENT_GETNAME,
  clientGetRedir: modules.CLIENT_GETREDIR,
  CLIENT_GETREDIR: modules.CLIENT_GETREDIR,
  clientId: modules.CLIENT_ID,
  CLIENT_ID: modules.CLIENT_ID,
  clientImportSource: modules.CLIENT_IMPORT_SOURCE,
  'CLIENT_IMPORT-SOURCE': modules.CLIENT_IMPORT_SOURCE,
  CLIENT_IMPORT_SOURCE: modules.CLIENT_IMPORT_SOURCE,
  clientInfo: modules.CLIENT_INFO,
  CLIENT_INFO: modules.CLIENT_INFO,
  clientKill: modules.CLIENT_KILL,
  CLIENT_KILL: modules.CLIENT_KILL,
  clientList: modules.CLIENT_LIST,
  CLIENT_LIST: modules.CLIENT_LIST,
  clientNoEvict: modules.CLIENT_NO_EVICT,
  'CLIENT_NO-EVICT': modules.CLIENT_NO_EVICT,
  CLIENT_NO_EVICT: modules.CLIENT_NO_EVICT,
  clientNoTouch: modules.CLIENT_NO_TOUCH,
  'CLIENT_NO-TOUCH': modules.CLIENT_NO_TOUCH,
  CLIENT_NO_TOUCH: modules.CLIENT_NO_TOUCH,
  clientPause: modules.CLIENT_PAUSE,
  CLIENT_PAUSE: modules.CLIENT_PAUSE,
  clientSetInfo: modules.CLIENT_SETINFO,
  CLIENT_SETINFO: modules.CLIENT_SETINFO,
  clientSetName: modules.CLIENT_SETNAME,
  CLIENT_SETNAME: modules.CLIENT_SETNAME,
  clientTracking: modules.CLIENT_TRACKING,
  CLIENT_TRACKING: modules.CLIENT_TRACKING,
  clientTrackingInfo: modules.CLIENT_TRACKINGINFO,
  CLIENT_TRACKINGINFO: modules.CLIENT_TRACKINGINFO,
  clientUnblock: modules.CLIENT_UNBLOCK,
  CLIENT_UNBLOCK: modules.CLIENT_UNBLOCK,
  clientUnpause: modules.CLIENT_UNPAUSE,
  CLIENT_UNPAUSE: modules.CLIENT_UNPAUSE,
  clusterScan: modules.CLUSTERSCAN,
  CLUSTERSCAN: modules.CLUSTERSCAN,
  clusterAddSlots: modules.CLUSTER_ADDSLOTS,
  CLUSTER_ADDSLOTS: modules.CLUSTER_ADDSLOTS,
  clusterAddSlotsRange: modules.CLUSTER_ADDSLOTSRANGE,
  CLUSTER_ADDSLOTSRANGE: modules.CLUSTER_ADDSLOTSRANGE,
  clusterBumpEpoch: modules.CLUSTER_BUMPEPOCH,
  CLUSTER_BUMPEPOCH: modules.CLUSTER_BUMPEPOCH,
  clusterCancelSlotMigrations: modules.CLUSTER_CANCELSLOTMIGRATIONS,
  CLUSTER_CANCELSLOTMIGRATIONS: modules.CLUSTER_CANCELSLOTMIGRATIONS,
  clusterCountKeysInSlot: modules.CLUSTER_COUNTKEYSINSLOT,
  CLUSTER_COUNTKEYSINSLOT: modules.CLUSTER_COUNTKEYSINSLOT,
  clusterCountFailureReports: modules.CLUSTER_COUNT_FAILURE_REPORTS,
  'CLUSTER_COUNT-FAILURE-REPORTS': modules.CLUSTER_COUNT_FAILURE_REPORTS,
  CLUSTER_COUNT_FAILURE_REPORTS: modules.CLUSTER_COUNT_FAILURE_REPORTS,
  clusterDelSlots: modules.CLUSTER_DELSLOTS,
  CLUSTER_DELSLOTS: modules.CLUSTER_DELSLOTS,
  clusterDelSlotsRange: modules.CLUSTER_DELSLOTSRANGE,
  CLUSTER_DELSLOTSRANGE: modules.CLUSTER_DELSLOTSRANGE,
  clusterFailover: modules.CLUSTER_FAILOVER,
  CLUSTER_FAILOVER: modules.CLUSTER_FAILOVER,
  clusterFlushSlot: modules.CLUSTER_FLUSHSLOT,
  CLUSTER_FLUSHSLOT: modules.CLUSTER_FLUSHSLOT,
  clusterFlushSlots: modules.CLUSTER_FLUSHSLOTS,
  CLUSTER_FLUSHSLOTS: modules.CLUSTER_FLUSHSLOTS,
  clusterForget: modules.CLUSTER_FORGET,
  CLUSTER_FORGET: modules.CLUSTER_FORGET,
  clusterGetKeysInSlot: modules.CLUSTER_GETKEYSINSLOT,
  CLUSTER_GETKEYSINSLOT: modules.CLUSTER_GETKEYSINSLOT,
  clusterGetSlotMigrations: modules.CLUSTER_GETSLOTMIGRATIONS,
  CLUSTER_GETSLOTMIGRATIONS: modules.CLUSTER_GETSLOTMIGRATIONS,
  clusterInfo: modules.CLUSTER_INFO,
  CLUSTER_INFO: modules.CLUSTER_INFO,
  clusterKeySlot: modules.CLUSTER_KEYSLOT,
  CLUSTER_KEYSLOT: modules.CLUSTER_KEYSLOT,
  clusterLinks: modules.CLUSTER_LINKS,
  CLUSTER_LINKS: modules.CLUSTER_LINKS,
  clusterMeet: modules.CLUSTER_MEET,
  CLUSTER_MEET: modules.CLUSTER_MEET,
  clusterMigrateSlots: modules.CLUSTER_MIGRATESLOTS,
  CLUSTER_MIGRATESLOTS: modules.CLUSTER_MIGRATESLOTS,
  clusterMigration: modules.CLUSTER_MIGRATION,
  CLUSTER_MIGRATION: modules.CLUSTER_MIGRATION,
  clusterMigrationCancel: modules.CLUSTER_MIGRATION_CANCEL,
  CLUSTER_MIGRATION_CANCEL: modules.CLUSTER_MIGRATION_CANCEL,
  clusterMigrationImport: modules.CLUSTER_MIGRATION_IMPORT,
  CLUSTER_MIGRATION_IMPORT: modules.CLUSTER_MIGRATION_IMPORT,
  clusterMigrationStatus: modules.CLUSTER_MIGRATION_STATUS,
  CLUSTER_MIGRATION_STATUS: modules.CLUSTER_MIGRATION_STATUS,
  clusterMyId: modules.CLUSTER_MYID,
  CLUSTER_MYID: modules.CLUSTER_MYID,
  clusterMyShardId: modules.CLUSTER_MYSHARDID,
  CLUSTER_MYSHARDID: modules.CLUSTER_MYSHARDID,
  clusterNodes: modules.CLUSTER_NODES,
  CLUSTER_NODES: modules.CLUSTER_NODES,
  clusterReplicas: modules.CLUSTER_REPLICAS,
  CLUSTER_REPLICAS: modules.CLUSTER_REPLICAS,
  clusterReplicate: modules.CLUSTER_REPLICATE,
  CLUSTER_REPLICATE: modules.CLUSTER_REPLICATE,
  clusterReset: modules.CLUSTER_RESET,
  CLUSTER_RESET: modules.CLUSTER_RESET,
  clusterSaveConfig: modules.CLUSTER_SAVECONFIG,
  CLUSTER_SAVECONFIG: modules.CLUSTER_SAVECONFIG,
  clusterSetSlot: modules.CLUSTER_SETSLOT,
  CLUSTER_SETSLOT: modules.CLUSTER_SETSLOT,
  clusterSetConfigEpoch: modules.CLUSTER_SET_CONFIG_EPOCH,
  'CLUSTER_SET-CONFIG-EPOCH': modules.CLUSTER_SET_CONFIG_EPOCH,
  CLUSTER_SET_CONFIG_EPOCH: modules.CLUSTER_SET_CONFIG_EPOCH,
  clusterShards: modules.CLUSTER_SHARDS,
  CLUSTER_SHARDS: modules.CLUSTER_SHARDS,
  clusterSlaves: modules.CLUSTER_SLAVES,
  CLUSTER_SLAVES: modules.CLUSTER_SLAVES,
  clusterSlots: modules.CLUSTER_SLOTS,
  CLUSTER_SLOTS: modules.CLUSTER_SLOTS,
  clusterSlotStats: modules.CLUSTER_SLOT_STATS,
  'CLUSTER_SLOT-STATS': modules.CLUSTER_SLOT_STATS,
  CLUSTER_SLOT_STATS: modules.CLUSTER_SLOT_STATS,
  command: modules.COMMAND,
  COMMAND: modules.COMMAND,
  commandLogGet: modules.COMMANDLOG_GET,
  COMMANDLOG_GET: modules.COMMANDLOG_GET,
  commandLogLen: modules.COMMANDLOG_LEN,
  COMMANDLOG_LEN: modules.COMMANDLOG_LEN,
  commandLogReset: modules.COMMANDLOG_RESET,
  COMMANDLOG_RESET: modules.COMMANDLOG_RESET,
  commandCount: modules.COMMAND_COUNT,
  COMMAND_COUNT: modules.COMMAND_COUNT,
  commandDocs: modules.COMMAND_DOCS,
  COMMAND_DOCS: modules.COMMAND_DOCS,
  commandGetKeys: modules.COMMAND_GETKEYS,
  COMMAND_GETKEYS: modules.COMMAND_GETKEYS,
  commandGetKeysAndFlags: modules.COMMAND_GETKEYSANDFLAGS,
  COMMAND_GETKEYSANDFLAGS: modules.COMMAND_GETKEYSANDFLAGS,
  commandInfo: modules.COMMAND_INFO,
  COMMAND_INFO: modules.COMMAND_INFO,
  commandList: modules.COMMAND_LIST,
  COMMAND_LIST: modules.COMMAND_LIST,
  configGet: modules.CONFIG_GET,
  CONFIG_GET: modules.CONFIG_GET,
  configResetStat: modules.CONFIG_RESETSTAT,
  CONFIG_RESETASTAT: modules.CONFIG_RESETSTAT,
  CONFIG_RESETSTAT: modules.CONFIG_RESETSTAT,
  configRewrite: modules.CONFIG_REWRITE,
  CONFIG_REWRITE: modules.CONFIG_REWRITE,
  configSet: modules.CONFIG_SET,
  CONFIG_SET: modules.CONFIG_SET,
  copy: modules.COPY,
  COPY: modules.COPY,
  dbSize: modules.DBSIZE,
  DBSIZE: modules.DBSIZE,
  debug: modules.DEBUG,
  DEBUG: modules.DEBUG,
  decr: modules.DECR,
  DECR: modules.DECR,
  decrBy: modules.DECRBY,
  DECRBY: modules.DECRBY,
  del: modules.DEL,
  DEL: modules.DEL,
  delEx: modules.DELEX,
  DELEX: modules.DELEX,
  delIfEq: modules.DELIFEQ,
  DELIFEQ: modules.DELIFEQ,
  digest: modules.DIGEST,
  DIGEST: modules.DIGEST,
  discard: modules.DISCARD,
  DISCARD: modules.DISCARD,
  dump: modules.DUMP,
  DUMP: modules.DUMP,
  echo: modules.ECHO,
  ECHO: modules.ECHO,
  eval: modules.EVAL,
  EVAL: modules.EVAL,
  evalSha: modules.EVALSHA,
  EVALSHA: modules.EVALSHA,
  evalShaRo: modules.EVALSHA_RO,
  EVALSHA_RO: modules.EVALSHA_RO,
  evalRo: modules.EVAL_RO,
  EVAL_RO: modules.EVAL_RO,
  exists: modules.EXISTS,
  EXISTS: modules.EXISTS,
  expire: modules.EXPIRE,
  EXPIRE: modules.EXPIRE,
  expireAt: modules.EXPIREAT,
  EXPIREAT: modules.EXPIREAT,
  expireTime: modules.EXPIRETIME,
  EXPIRETIME: modules.EXPIRETIME,
  failover: modules.FAILOVER,
  FAILOVER: modules.FAILOVER,
  fCall: modules.FCALL,
  FCALL: modules.FCALL,
  fCallRo: modules.FCALL_RO,
  FCALL_RO: modules.FCALL_RO,
  flushAll: modules.FLUSHALL,
  FLUSHALL: modules.FLUSHALL,
  flushDb: modules.FLUSHDB,
  FLUSHDB: modules.FLUSHDB,
  functionDelete: modules.FUNCTION_DELETE,
  FUNCTION_DELETE: modules.FUNCTION_DELETE,
  functionDump: modules.FUNCTION_DUMP,
  FUNCTION_DUMP: modules.FUNCTION_DUMP,
  functionFlush: modules.FUNCTION_FLUSH,
  FUNCTION_FLUSH: modules.FUNCTION_FLUSH,
  functionKill: modules.FUNCTION_KILL,
  FUNCTION_KILL: modules.FUNCTION_KILL,
  functionList: modules.FUNCTION_LIST,
  FUNCTION_LIST: modules.FUNCTION_LIST,
  functionListWithCode: modules.FUNCTION_LIST_WITHCODE,
  FUNCTION_LIST_WITHCODE: modules.FUNCTION_LIST_WITHCODE,
  functionLoad: modules.FUNCTION_LOAD,
  FUNCTION_LOAD: modules.FUNCTION_LOAD,
  functionRestore: modules.FUNCTION_RESTORE,
  FUNCTION_RESTORE: modules.FUNCTION_RESTORE,
  functionStats: modules.FUNCTION_STATS,
  FUNCTION_STATS: modules.FUNCTION_STATS,
  geoAdd: modules.GEOADD,
  GEOADD: modules.GEOADD,
  geoDist: modules.GEODIST,
  GEODIST: modules.GEODIST,
  geoHash: modules.GEOHASH,
  GEOHASH: modules.GEOHASH,
  geoPos: modules.GEOPOS,
  GEOPOS: modules.GEOPOS,
  geoRadius: modules.GEORADIUS,
  GEORADIUS: modules.GEORADIUS,
  geoRadiusByMember: modules.GEORADIUSBYMEMBER,
  GEORADIUSBYMEMBER: modules.GEORADIUSBYMEMBER,
  geoRadiusByMemberRo: modules.GEORADIUSBYMEMBER_RO,
  GEORADIUSBYMEMBER_RO: modules.GEORADIUSBYMEMBER_RO,
  geoRadiusByMemberRoWith: modules.GEORADIUSBYMEMBER_RO_WITH,
  GEORADIUSBYMEMBER_RO_WITH: modules.GEORADIUSBYMEMBER_RO_WITH,
  geoRadiusByMemberStore: modules.GEORADIUSBYMEMBER_STORE,
  GEORADIUSBYMEMBERSTORE: modules.GEORADIUSBYMEMBER_STORE,
  GEORADIUSBYMEMBER_STORE: modules.GEORADIUSBYMEMBER_STORE,
  geoRadiusByMemberWith: modules.GEORADIUSBYMEMBER_WITH,
  GEORADIUSBYMEMBER_WITH: modules.GEORADIUSBYMEMBER_WITH,
  geoRadiusRo: modules.GEORADIUS_RO,
  GEORADIUS_RO: modules.GEORADIUS_RO,
  geoRadiusRoWith: modules.GEORADIUS_RO_WITH,
  GEORADIUS_RO_WITH: modules.GEORADIUS_RO_WITH,
  geoRadiusStore: modules.GEORADIUS_STORE,
  GEORADIUSSTORE: modules.GEORADIUS_STORE,
  GEORADIUS_STORE: modules.GEORADIUS_STORE,
  geoRadiusWith: modules.GEORADIUS_WITH,
  GEORADIUS_WITH: modules.GEORADIUS_WITH,
  geoSearch: modules.GEOSEARCH,
  GEOSEARCH: modules.GEOSEARCH,
  geoSearchStore: modules.GEOSEARCHSTORE,
  GEOSEARCHSTORE: modules.GEOSEARCHSTORE,
  geoSearchWith: modules.GEOSEARCH_WITH,
  GEOSEARCH_WITH: modules.GEOSEARCH_WITH,
  get: modules.GET,
  GET: modules.GET,
  getBit: modules.GETBIT,
  GETBIT: modules.GETBIT,
  getDel: modules.GETDEL,
  GETDEL: modules.GETDEL,
  getEx: modules.GETEX,
  GETEX: modules.GETEX,
  getRange: modules.GETRANGE,
  GETRANGE: modules.GETRANGE,
  getSet: modules.GETSET,
  GETSET: modules.GETSET,
  hDel: modules.HDEL,
  HDEL: modules.HDEL,
  hello: modules.HELLO,
  HELLO: modules.HELLO,
  hExists: modules.HEXISTS,
  HEXISTS: modules.HEXISTS,
  hExpire: modules.HEXPIRE,
  HEXPIRE: modules.HEXPIRE,
  hExpireAt: modules.HEXPIREAT,
  HEXPIREAT: modules.HEXPIREAT,
  hExpireTime: modules.HEXPIRETIME,
  HEXPIRETIME: modules.HEXPIRETIME,
  hGet: modules.HGET,
  HGET: modules.HGET,
  hGetAll: modules.HGETALL,
  HGETALL: modules.HGETALL,
  hGetDel: modules.HGETDEL,
  HGETDEL: modules.HGETDEL,
  hGetEx: modules.HGETEX,
  HGETEX: modules.HGETEX,
  hImportDiscard: modules.HIMPORT_DISCARD,
  HIMPORT_DISCARD: modules.HIMPORT_DISCARD,
  hImportDiscardAll: modules.HIMPORT_DISCARDALL,
  HIMPORT_DISCARDALL: modules.HIMPORT_DISCARDALL,
  hImportPrepare: modules.HIMPORT_PREPARE,
  HIMPORT_PREPARE: modules.HIMPORT_PREPARE,
  hImportSet: modules.HIMPORT_SET,
  HIMPORT_SET: modules.HIMPORT_SET,
  hIncrBy: modules.HINCRBY,
  HINCRBY: modules.HINCRBY,
  hIncrByFloat: modules.HINCRBYFLOAT,
  HINCRBYFLOAT: modules.HINCRBYFLOAT,
  hKeys: modules.HKEYS,
  HKEYS: modules.HKEYS,
  hLen: modules.HLEN,
  HLEN: modules.HLEN,
  hmGet: modules.HMGET,
  HMGET: modules.HMGET,
  hmSet: modules.HMSET,
  HMSET: modules.HMSET,
  hotkeysGet: modules.HOTKEYS_GET,
  HOTKEYS_GET: modules.HOTKEYS_GET,
  hotkeysReset: modules.HOTKEYS_RESET,
  HOTKEYS_RESET: modules.HOTKEYS_RESET,
  hotkeysStart: modules.HOTKEYS_START,
  HOTKEYS_START: modules.HOTKEYS_START,
  hotkeysStop: modules.HOTKEYS_STOP,
  HOTKEYS_STOP: modules.HOTKEYS_STOP,
  hPersist: modules.HPERSIST,
  HPERSIST: modules.HPERSIST,
  hpExpire: modules.HPEXPIRE,
  HPEXPIRE: modules.HPEXPIRE,
  hpExpireAt: modules.HPEXPIREAT,
  HPEXPIREAT: modules.HPEXPIREAT,
  hpExpireTime: modules.HPEXPIRETIME,
  HPEXPIRETIME: modules.HPEXPIRETIME,
  hpTTL: modules.HPTTL,
  HPTTL: modules.HPTTL,
  hRandField: modules.HRANDFIELD,
  HRANDFIELD: modules.HRANDFIELD,
  hRandFieldCount: modules.HRANDFIELD_COUNT,
  HRANDFIELD_COUNT: modules.HRANDFIELD_COUNT,
  hRandFieldCountWithValues: modules.HRANDFIELD_COUNT_WITHVALUES,
  HRANDFIELD_COUNT_WITHVALUES: modules.HRANDFIELD_COUNT_WITHVALUES,
  hScan: modules.HSCAN,
  HSCAN: modules.HSCAN,
  hScanNoValues: modules.HSCAN_NOVALUES,
  HSCAN_NOVALUES: modules.HSCAN_NOVALUES,
  hSet: modules.HSET,
  HSET: modules.HSET,
  hSetEx: modules.HSETEX,
  HSETEX: modules.HSETEX,
  hSetNX: modules.HSETNX,
  HSETNX: modules.HSETNX,
  hStrLen: modules.HSTRLEN,
  HSTRLEN: modules.HSTRLEN,
  hTTL: modules.HTTL,
  HTTL: modules.HTTL,
  hVals: modules.HVALS,
  HVALS: modules.HVALS,
  incr: modules.INCR,
  INCR: modules.INCR,
  incrBy: modules.INCRBY,
  INCRBY: modules.INCRBY,
  incrByFloat: modules.INCRBYFLOAT,
  INCRBYFLOAT: modules.INCRBYFLOAT,
  increx: modules.INCREX,
  incrEx: modules.INCREX,
  INCREX: modules.INCREX,
  incrExByFloat: modules.INCREXBYFLOAT,
  INCREXBYFLOAT: modules.INCREXBYFLOAT,
  info: modules.INFO,
  INFO: modules.INFO,
  keys: modules.KEYS,
  KEYS: modules.KEYS,
  lastSave: modules.LASTSAVE,
  LASTSAVE: modules.LASTSAVE,
  latencyDoctor: modules.LATENCY_DOCTOR,
  LATENCY_DOCTOR: modules.LATENCY_DOCTOR,
  latencyGraph: modules.LATENCY_GRAPH,
  LATENCY_GRAPH: modules.LATENCY_GRAPH,
  latencyHistogram: modules.LATENCY_HISTOGRAM,
  LATENCY_HISTOGRAM: modules.LATENCY_HISTOGRAM,
  latencyHistory: modules.LATENCY_HISTORY,
  LATENCY_HISTORY: modules.LATENCY_HISTORY,
  latencyLatest: modules.LATENCY_LATEST,
  LATENCY_LATEST: modules.LATENCY_LATEST,
  latencyReset: modules.LATENCY_RESET,
  LATENCY_RESET: modules.LATENCY_RESET,
  lcs: modules.LCS,
  LCS: modules.LCS,
  lcsIdx: modules.LCS_IDX,
  LCS_IDX: modules.LCS_IDX,
  lcsIdxWithMatchLen: modules.LCS_IDX_WITHMATCHLEN,
  LCS_IDX_WITHMATCHLEN: modules.LCS_IDX_WITHMATCHLEN,
  lcsLen: modules.LCS_LEN,
  LCS_LEN: modules.LCS_LEN,
  lIndex: modules.LINDEX,
  LINDEX: modules.LINDEX,
  lInsert: modules.LINSERT,
  LINSERT: modules.LINSERT,
  lLen: modules.LLEN,
  LLEN: modules.LLEN,
  lMove: modules.LMOVE,
  LMOVE: modules.LMOVE,
  lMoveM: modules.LMOVEM,
  LMOVEM: modules.LMOVEM,
  lmPop: modules.LMPOP,
  LMPOP: modules.LMPOP,
  lolwut: modules.LOLWUT,
  LOLWUT: modules.LOLWUT,
  lPop: modules.LPOP,
  LPOP: modules.LPOP,
  lPopCount: modules.LPOP_COUNT,
  LPOP_COUNT: modules.LPOP_COUNT,
  lPos: modules.LPOS,
  LPOS: modules.LPOS,
  lPosCount: modules.LPOS_COUNT,
  LPOS_COUNT: modules.LPOS_COUNT,
  lPush: modules.LPUSH,
  LPUSH: modules.LPUSH,
  lPushX: modules.LPUSHX,
  LPUSHX: modules.LPUSHX,
  lRange: modules.LRANGE,
  LRANGE: modules.LRANGE,
  lRem: modules.LREM,
  LREM: modules.LREM,
  lSet: modules.LSET,
  LSET: modules.LSET,
  lTrim: modules.LTRIM,
  LTRIM: modules.LTRIM,
  memoryDoctor: modules.MEMORY_DOCTOR,
  MEMORY_DOCTOR: modules.MEMORY_DOCTOR,
  memoryMallocStats: modules.MEMORY_MALLOC_STATS,
  'MEMORY_MALLOC-STATS': modules.MEMORY_MALLOC_STATS,
  MEMORY_MALLOC_STATS: modules.MEMORY_MALLOC_STATS,
  memoryPurge: modules.MEMORY_PURGE,
  MEMORY_PURGE: modules.MEMORY_PURGE,
  memoryStats: modules.MEMORY_STATS,
  MEMORY_STATS: modules.MEMORY_STATS,
  memoryUsage: modules.MEMORY_USAGE,
  MEMORY_USAGE: modules.MEMORY_USAGE,
  mGet: modules.MGET,
  MGET: modules.MGET,
  migrate: modules.MIGRATE,
  MIGRATE: modules.MIGRATE,
  moduleList: modules.MODULE_LIST,
  MODULE_LIST: modules.MODULE_LIST,
  moduleLoad: modules.MODULE_LOAD,
  MODULE_LOAD: modules.MODULE_LOAD,
  moduleLoadEx: modules.MODULE_LOADEX,
  MODULE_LOADEX: modules.MODULE_LOADEX,
  moduleUnload: modules.MODULE_UNLOAD,
  MODULE_UNLOAD: modules.MODULE_UNLOAD,
  move: modules.MOVE,
  MOVE: modules.MOVE,
  mSet: modules.MSET,
  MSET: modules.MSET,
  mSetEx: modules.MSETEX,
  MSETEX: modules.MSETEX,
  mSetNX: modules.MSETNX,
  MSETNX: modules.MSETNX,
  objectEncoding: modules.OBJECT_ENCODING,
  OBJECT_ENCODING: modules.OBJECT_ENCODING,
  objectFreq: modules.OBJECT_FREQ,
  OBJECT_FREQ: modules.OBJECT_FREQ,
  objectIdleTime: modules.OBJECT_IDLETIME,
  OBJECT_IDLETIME: modules.OBJECT_IDLETIME,
  objectRefCount: modules.OBJECT_REFCOUNT,
  OBJECT_REFCOUNT: modules.OBJECT_REFCOUNT,
  persist: modules.PERSIST,
  PERSIST: modules.PERSIST,
  pExpire: modules.PEXPIRE,
  PEXPIRE: modules.PEXPIRE,
  pExpireAt: modules.PEXPIREAT,
  PEXPIREAT: modules.PEXPIREAT,
  pExpireTime: modules.PEXPIRETIME,
  PEXPIRETIME: modules.PEXPIRETIME,
  pfAdd: modules.PFADD,
  PFADD: modules.PFADD,
  pfCount: modules.PFCOUNT,
  PFCOUNT: modules.PFCOUNT,
  pfMerge: modules.PFMERGE,
  PFMERGE: modules.PFMERGE,
  ping: modules.PING,
  PING: modules.PING,
  pSetEx: modules.PSETEX,
  PSETEX: modules.PSETEX,
  pTTL: modules.PTTL,
  PTTL: modules.PTTL,
  publish: modules.PUBLISH,
  PUBLISH: modules.PUBLISH,
  pubSubChannels: modules.PUBSUB_CHANNELS,
  PUBSUB_CHANNELS: modules.PUBSUB_CHANNELS,
  pubSubNumPat: modules.PUBSUB_NUMPAT,
  PUBSUB_NUMPAT: modules.PUBSUB_NUMPAT,
  pubSubNumSub: modules.PUBSUB_NUMSUB,
  PUBSUB_NUMSUB: modules.PUBSUB_NUMSUB,
  pubSubShardChannels: modules.PUBSUB_SHARDCHANNELS,
  PUBSUB_SHARDCHANNELS: modules.PUBSUB_SHARDCHANNELS,
  pubSubShardNumSub: modules.PUBSUB_SHARDNUMSUB,
  PUBSUB_SHARDNUMSUB: modules.PUBSUB_SHARDNUMSUB,
  randomKey: modules.RANDOMKEY,
  RANDOMKEY: modules.RANDOMKEY,
  readonly: modules.READONLY,
  READONLY: modules.READONLY,
  readwrite: modules.READWRITE,
  READWRITE: modules.READWRITE,
  rename: modules.RENAME,
  RENAME: modules.RENAME,
  renameNX: modules.RENAMENX,
  RENAMENX: modules.RENAMENX,
  replicaOf: modules.REPLICAOF,
  REPLICAOF: modules.REPLICAOF,
  reset: modules.RESET,
  RESET: modules.RESET,
  restore: modules.RESTORE,
  RESTORE: modules.RESTORE,
  restoreAsking: modules.RESTORE_ASKING,
  'RESTORE-ASKING': modules.RESTORE_ASKING,
  RESTORE_ASKING: modules.RESTORE_ASKING,
  role: modules.ROLE,
  ROLE: modules.ROLE,
  rPop: modules.RPOP,
  RPOP: modules.RPOP,
  rPopLPush: modules.RPOPLPUSH,
  RPOPLPUSH: modules.RPOPLPUSH,
  rPopCount: modules.RPOP_COUNT,
  RPOP_COUNT: modules.RPOP_COUNT,
  rPush: modules.RPUSH,
  RPUSH: modules.RPUSH,
  rPushX: modules.RPUSHX,
  RPUSHX: modules.RPUSHX,
  sAdd: modules.SADD,
  SADD: modules.SADD,
  sAddEx: modules.SADDEX,
  SADDEX: modules.SADDEX,
  save: modules.SAVE,
  SAVE: modules.SAVE,
  scan: modules.SCAN,
  SCAN: modules.SCAN,
  sCard: modules.SCARD,
  SCARD: modules.SCARD,
  scriptDebug: modules.SCRIPT_DEBUG,
  SCRIPT_DEBUG: modules.SCRIPT_DEBUG,
  scriptExists: modules.SCRIPT_EXISTS,
  SCRIPT_EXISTS: modules.SCRIPT_EXISTS,
  scriptFlush: modules.SCRIPT_FLUSH,
  SCRIPT_FLUSH: modules.SCRIPT_FLUSH,
  scriptKill: modules.SCRIPT_KILL,
  SCRIPT_KILL: modules.SCRIPT_KILL,
  scriptLoad: modules.SCRIPT_LOAD,
  SCRIPT_LOAD: modules.SCRIPT_LOAD,
  scriptShow: modules.SCRIPT_SHOW,
  SCRIPT_SHOW: modules.SCRIPT_SHOW,
  sDiff: modules.SDIFF,
  SDIFF: modules.SDIFF,
  sDiffCard: modules.SDIFFCARD,
  SDIFFCARD: modules.SDIFFCARD,
  sDiffStore: modules.SDIFFSTORE,
  SDIFFSTORE: modules.SDIFFSTORE,
  select: modules.SELECT,
  SELECT: modules.SELECT,
  set: modules.SET,
  SET: modules.SET,
  setBit: modules.SETBIT,
  SETBIT: modules.SETBIT,
  setEx: modules.SETEX,
  SETEX: modules.SETEX,
  setNX: modules.SETNX,
  SETNX: modules.SETNX,
  setRange: modules.SETRANGE,
  SETRANGE: modules.SETRANGE,
  sExpire: modules.SEXPIRE,
  SEXPIRE: modules.SEXPIRE,
  sExpireAt: modules.SEXPIREAT,
  SEXPIREAT: modules.SEXPIREAT,
  sExpireTime: modules.SEXPIRETIME,
  SEXPIRETIME: modules.SEXPIRETIME,
  shutdown: modules.SHUTDOWN,
  SHUTDOWN: modules.SHUTDOWN,
  sInter: modules.SINTER,
  SINTER: modules.SINTER,
  sInterCard: modules.SINTERCARD,
  SINTERCARD: modules.SINTERCARD,
  sInterStore: modules.SINTERSTORE,
  SINTERSTORE: modules.SINTERSTORE,
  sIsMember: modules.SISMEMBER,
  SISMEMBER: modules.SISMEMBER,
  slaveOf: modules.SLAVEOF,
  SLAVEOF: modules.SLAVEOF,
  slowLogGet: modules.SLOWLOG_GET,
  SLOWLOG_GET: modules.SLOWLOG_GET,
  slowLogLen: modules.SLOWLOG_LEN,
  SLOWLOG_LEN: modules.SLOWLOG_LEN,
  slowLogReset: modules.SLOWLOG_RESET,
  SLOWLOG_RESET: modules.SLOWLOG_RESET,
  sMembers: modules.SMEMBERS,
  SMEMBERS: modules.SMEMBERS,
  smIsMember: modules.SMISMEMBER,
  SMISMEMBER: modules.SMISMEMBER,
  sMove: modules.SMOVE,
  SMOVE: modules.SMOVE,
  sort: modules.SORT,
  SORT: modules.SORT,
  sortRo: modules.SORT_RO,
  SORT_RO: modules.SORT_RO,
  sortStore: modules.SORT_STORE,
  SORT_STORE: modules.SORT_STORE,
  sPersist: modules.SPERSIST,
  SPERSIST: modules.SPERSIST,
  spExpire: modules.SPEXPIRE,
  SPEXPIRE: modules.SPEXPIRE,
  spExpireAt: modules.SPEXPIREAT,
  SPEXPIREAT: modules.SPEXPIREAT,
  spExpireTime: modules.SPEXPIRETIME,
  SPEXPIRETIME: modules.SPEXPIRETIME,
  sPop: modules.SPOP,
  SPOP: modules.SPOP,
  sPopCount: modules.SPOP_COUNT,
  SPOP_COUNT: modules.SPOP_COUNT,
  spTTL: modules.SPTTL,
  SPTTL: modules.SPTTL,
  sPublish: modules.SPUBLISH,
  SPUBLISH: modules.SPUBLISH,
  sRandMember: modules.SRANDMEMBER,
  SRANDMEMBER: modules.SRANDMEMBER,
  sRandMemberCount: modules.SRANDMEMBER_COUNT,
  SRANDMEMBER_COUNT: modules.SRANDMEMBER_COUNT,
  sRem: modules.SREM,
  SREM: modules.SREM,
  sScan: modules.SSCAN,
  SSCAN: modules.SSCAN,
  strLen: modules.STRLEN,
  STRLEN: modules.STRLEN,
  sTTL: modules.STTL,
  STTL: modules.STTL,
  subStr: modules.SUBSTR,
  substr: modules.SUBSTR,
  SUBSTR: modules.SUBSTR,
  sUnion: modules.SUNION,
  SUNION: modules.SUNION,
  sUnionCard: modules.SUNIONCARD,
  SUNIONCARD: modules.SUNIONCARD,
  sUnionStore: modules.SUNIONSTORE,
  SUNIONSTORE: modules.SUNIONSTORE,
  swapDb: modules.SWAPDB,
  SWAPDB: modules.SWAPDB,
  time: modules.TIME,
  TIME: modules.TIME,
  touch: modules.TOUCH,
  TOUCH: modules.TOUCH,
  trimSlots: modules.TRIMSLOTS,
  TRIMSLOTS: modules.TRIMSLOTS,
  ttl: modules.TTL,
  TTL: modules.TTL,
  type: modules.TYPE,
  TYPE: modules.TYPE,
  unlink: modules.UNLINK,
  UNLINK: modules.UNLINK,
  unwatch: modules.UNWATCH,
  UNWATCH: modules.UNWATCH,
  vAdd: modules.VADD,
  VADD: modules.VADD,
  vCard: modules.VCARD,
  VCARD: modules.VCARD,
  vDim: modules.VDIM,
  VDIM: modules.VDIM,
  vEmb: modules.VEMB,
  VEMB: modules.VEMB,
  vEmbRaw: modules.VEMB_RAW,
  VEMB_RAW: modules.VEMB_RAW,
  vGetAttr: modules.VGETATTR,
  VGETATTR: modules.VGETATTR,
  vInfo: modules.VINFO,
  VINFO: modules.VINFO,
  vIsMember: modules.VISMEMBER,
  VISMEMBER: modules.VISMEMBER,
  vLinks: modules.VLINKS,
  VLINKS: modules.VLINKS,
  vLinksWithScores: modules.VLINKS_WITHSCORES,
  VLINKS_WITHSCORES: modules.VLINKS_WITHSCORES,
  vRandMember: modules.VRANDMEMBER,
  VRANDMEMBER: modules.VRANDMEMBER,
  vRange: modules.VRANGE,
  VRANGE: modules.VRANGE,
  vRem: modules.VREM,
  VREM: modules.VREM,
  vSetAttr: modules.VSETATTR,
  VSETATTR: modules.VSETATTR,
  vSim: modules.VSIM,
  VSIM: modules.VSIM,
  vSimWithAttribs: modules.VSIM_WITHATTRIBS,
  VSIM_WITHATTRIBS: modules.VSIM_WITHATTRIBS,
  vSimWithScores: modules.VSIM_WITHSCORES,
  VSIM_WITHSCORES: modules.VSIM_WITHSCORES,
  vSimWithScoresWithAttribs: modules.VSIM_WITHSCORES_WITHATTRIBS,
  VSIM_WITHSCORES_WITHATTRIBS: modules.VSIM_WITHSCORES_WITHATTRIBS,
  wait: modules.WAIT,
  WAIT: modules.WAIT,
  waitAof: modules.WAITAOF,
  WAITAOF: modules.WAITAOF,
  watch: modules.WATCH,
  WATCH: modules.WATCH,
  xAck: modules.XACK,
  XACK: modules.XACK,
  xAckDel: modules.XACKDEL,
  XACKDEL: modules.XACKDEL,
  xAdd: modules.XADD,
  XADD: modules.XADD,
  xAddNoMkStream: modules.XADD_NOMKSTREAM,
  XADD_NOMKSTREAM: modules.XADD_NOMKSTREAM,
  xAutoClaim: modules.XAUTOCLAIM,
  XAUTOCLAIM: modules.XAUTOCLAIM,
  xAutoClaimJustId: modules.XAUTOCLAIM_JUSTID,
  XAUTOCLAIM_JUSTID: modules.XAUTOCLAIM_JUSTID,
  xCfgSet: modules.XCFGSET,
  XCFGSET: modules.XCFGSET,
  xClaim: modules.XCLAIM,
  XCLAIM: modules.XCLAIM,
  xClaimJustId: modules.XCLAIM_JUSTID,
  XCLAIM_JUSTID: modules.XCLAIM_JUSTID,
  xDel: modules.XDEL,
  XDEL: modules.XDEL,
  xDelEx: modules.XDELEX,
  XDELEX: modules.XDELEX,
  xGroupCreate: modules.XGROUP_CREATE,
  XGROUP_CREATE: modules.XGROUP_CREATE,
  xGroupCreateConsumer: modules.XGROUP_CREATECONSUMER,
  XGROUP_CREATECONSUMER: modules.XGROUP_CREATECONSUMER,
  xGroupDelConsumer: modules.XGROUP_DELCONSUMER,
  XGROUP_DELCONSUMER: modules.XGROUP_DELCONSUMER,
  xGroupDestroy: modules.XGROUP_DESTROY,
  XGROUP_DESTROY: modules.XGROUP_DESTROY,
  xGroupSetId: modules.XGROUP_SETID,
  XGROUP_SETID: modules.XGROUP_SETID,
  xIdmpRecord: modules.XIDMPRECORD,
  XIDMPRECORD: modules.XIDMPRECORD,
  xInfoConsumers: modules.XINFO_CONSUMERS,
  XINFO_CONSUMERS: modules.XINFO_CONSUMERS,
  xInfoGroups: modules.XINFO_GROUPS,
  XINFO_GROUPS: modules.XINFO_GROUPS,
  xInfoStream: modules.XINFO_STREAM,
  XINFO_STREAM: modules.XINFO_STREAM,
  xInfoStreamFull: modules.XINFO_STREAM_FULL,
  XINFO_STREAM_FULL: modules.XINFO_STREAM_FULL,
  xLen: modules.XLEN,
  XLEN: modules.XLEN,
  xNack: modules.XNACK,
  XNACK: modules.XNACK,
  xPending: modules.XPENDING,
  XPENDING: modules.XPENDING,
  xPendingRange: modules.XPENDING_RANGE,
  XPENDING_RANGE: modules.XPENDING_RANGE,
  xRange: modules.XRANGE,
  XRANGE: modules.XRANGE,
  xRead: modules.XREAD,
  XREAD: modules.XREAD,
  xReadGroup: modules.XREADGROUP,
  XREADGROUP: modules.XREADGROUP,
  xRevRange: modules.XREVRANGE,
  XREVRANGE: modules.XREVRANGE,
  xSetId: modules.XSETID,
  XSETID: modules.XSETID,
  xTrim: modules.XTRIM,
  XTRIM: modules.XTRIM,
  zAdd: modules.ZADD,
  ZADD: modules.ZADD,
  zAddIncr: modules.ZADD_INCR,
  ZADD_INCR: modules.ZADD_INCR,
  zCard: modules.ZCARD,
  ZCARD: modules.ZCARD,
  zCount: modules.ZCOUNT,
  ZCOUNT: modules.ZCOUNT,
  zDiff: modules.ZDIFF,
  ZDIFF: modules.ZDIFF,
  zDiffStore: modules.ZDIFFSTORE,
  ZDIFFSTORE: modules.ZDIFFSTORE,
  zDiffWithScores: modules.ZDIFF_WITHSCORES,
  ZDIFF_WITHSCORES: modules.ZDIFF_WITHSCORES,
  zIncrBy: modules.ZINCRBY,
  ZINCRBY: modules.ZINCRBY,
  zInter: modules.ZINTER,
  ZINTER: modules.ZINTER,
  zInterCard: modules.ZINTERCARD,
  ZINTERCARD: modules.ZINTERCARD,
  zInterStore: modules.ZINTERSTORE,
  ZINTERSTORE: modules.ZINTERSTORE,
  zInterWithScores: modules.ZINTER_WITHSCORES,
  ZINTER_WITHSCORES: modules.ZINTER_WITHSCORES,
  zLexCount: modules.ZLEXCOUNT,
  ZLEXCOUNT: modules.ZLEXCOUNT,
  zMove: modules.ZMOVE,
  ZMOVE: modules.ZMOVE,
  zMoveMember: modules.ZMOVEMEMBER,
  ZMOVEMEMBER: modules.ZMOVEMEMBER,
  zmPop: modules.ZMPOP,
  ZMPOP: modules.ZMPOP,
  zmScore: modules.ZMSCORE,
  ZMSCORE: modules.ZMSCORE,
  zPopMax: modules.ZPOPMAX,
  ZPOPMAX: modules.ZPOPMAX,
  zPopMaxCount: modules.ZPOPMAX_COUNT,
  ZPOPMAX_COUNT: modules.ZPOPMAX_COUNT,
  zPopMin: modules.ZPOPMIN,
  ZPOPMIN: modules.ZPOPMIN,
  zPopMinCount: modules.ZPOPMIN_COUNT,
  ZPOPMIN_COUNT: modules.ZPOPMIN_COUNT,
  zRandMember: modules.ZRANDMEMBER,
  ZRANDMEMBER: modules.ZRANDMEMBER,
  zRandMemberCount: modules.ZRANDMEMBER_COUNT,
  ZRANDMEMBER_COUNT: modules.ZRANDMEMBER_COUNT,
  zRandMemberCountWithScores: modules.ZRANDMEMBER_COUNT_WITHSCORES,
  ZRANDMEMBER_COUNT_WITHSCORES: modules.ZRANDMEMBER_COUNT_WITHSCORES,
  zRange: modules.ZRANGE,
  ZRANGE: modules.ZRANGE,
  zRangeByLex: modules.ZRANGEBYLEX,
  ZRANGEBYLEX: modules.ZRANGEBYLEX,
  zRangeByScore: modules.ZRANGEBYSCORE,
  ZRANGEBYSCORE: modules.ZRANGEBYSCORE,
  zRangeByScoreWithScores: modules.ZRANGEBYSCORE_WITHSCORES,
  ZRANGEBYSCORE_WITHSCORES: modules.ZRANGEBYSCORE_WITHSCORES,
  zRangeStore: modules.ZRANGESTORE,
  ZRANGESTORE: modules.ZRANGESTORE,
  zRangeWithScores: modules.ZRANGE_WITHSCORES,
  ZRANGE_WITHSCORES: modules.ZRANGE_WITHSCORES,
  zRank: modules.ZRANK,
  ZRANK: modules.ZRANK,
  zRankWithScore: modules.ZRANK_WITHSCORE,
  ZRANK_WITHSCORE: modules.ZRANK_WITHSCORE,
  zRem: modules.ZREM,
  ZREM: modules.ZREM,
  zRemRangeByLex: modules.ZREMRANGEBYLEX,
  ZREMRANGEBYLEX: modules.ZREMRANGEBYLEX,
  zRemRangeByRank: modules.ZREMRANGEBYRANK,
  ZREMRANGEBYRANK: modules.ZREMRANGEBYRANK,
  zRemRangeByScore: modules.ZREMRANGEBYSCORE,
  ZREMRANGEBYSCORE: modules.ZREMRANGEBYSCORE,
  zRevRange: modules.ZREVRANGE,
  ZREVRANGE: modules.ZREVRANGE,
  zRevRangeByLex: modules.ZREVRANGEBYLEX,
  ZREVRANGEBYLEX: modules.ZREVRANGEBYLEX,
  zRevRangeByScore: modules.ZREVRANGEBYSCORE,
  ZREVRANGEBYSCORE: modules.ZREVRANGEBYSCORE,
  zRevRangeByScoreWithScores: modules.ZREVRANGEBYSCORE_WITHSCORES,
  ZREVRANGEBYSCORE_WITHSCORES: modules.ZREVRANGEBYSCORE_WITHSCORES,
  zRevRangeWithScores: modules.ZREVRANGE_WITHSCORES,
  ZREVRANGE_WITHSCORES: modules.ZREVRANGE_WITHSCORES,
  zRevRank: modules.ZREVRANK,
  ZREVRANK: modules.ZREVRANK,
  zRevRankWithScore: modules.ZREVRANK_WITHSCORE,
  ZREVRANK_WITHSCORE: modules.ZREVRANK_WITHSCORE,
  zScan: modules.ZSCAN,
  ZSCAN: modules.ZSCAN,
  zScanNoScores: modules.ZSCAN_NOSCORES,
  ZSCAN_NOSCORES: modules.ZSCAN_NOSCORES,
  zScore: modules.ZSCORE,
  ZSCORE: modules.ZSCORE,
  zUnion: modules.ZUNION,
  ZUNION: modules.ZUNION,
  zUnionStore: modules.ZUNIONSTORE,
  ZUNIONSTORE: modules.ZUNIONSTORE,
  zUnionWithScores: modules.ZUNION_WITHSCORES,
  ZUNION_WITHSCORES: modules.ZUNION_WITHSCORES,
};
