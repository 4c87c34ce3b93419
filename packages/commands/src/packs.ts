// Written by `npm run generate` from the command modules. Do not edit.

import * as modules from './pack-modules';

export interface JsonPack {
  /** Appends values to an array, and returns its new length. Since RedisJSON 1.0. */
  arrAppend: typeof modules.JSON_ARRAPPEND;
  /** Appends values to an array, and returns its new length. Since RedisJSON 1.0. */
  ARRAPPEND: typeof modules.JSON_ARRAPPEND;
  /** Finds a value in an array, or returns -1. Since RedisJSON 1.0. */
  arrIndex: typeof modules.JSON_ARRINDEX;
  /** Finds a value in an array, or returns -1. Since RedisJSON 1.0. */
  ARRINDEX: typeof modules.JSON_ARRINDEX;
  /** Inserts values into an array before an index, and returns its new length. Since RedisJSON 1.0. */
  arrInsert: typeof modules.JSON_ARRINSERT;
  /** Inserts values into an array before an index, and returns its new length. Since RedisJSON 1.0. */
  ARRINSERT: typeof modules.JSON_ARRINSERT;
  /** Returns the length of an array. Since RedisJSON 1.0. */
  arrLen: typeof modules.JSON_ARRLEN;
  /** Returns the length of an array. Since RedisJSON 1.0. */
  ARRLEN: typeof modules.JSON_ARRLEN;
  /** Removes an element from an array and returns it. Since RedisJSON 1.0. */
  arrPop: typeof modules.JSON_ARRPOP;
  /** Removes an element from an array and returns it. Since RedisJSON 1.0. */
  ARRPOP: typeof modules.JSON_ARRPOP;
  /** Keeps the elements from `start` to `stop`, both included, and returns how many they are. Since RedisJSON 1.0. */
  arrTrim: typeof modules.JSON_ARRTRIM;
  /** Keeps the elements from `start` to `stop`, both included, and returns how many they are. Since RedisJSON 1.0. */
  ARRTRIM: typeof modules.JSON_ARRTRIM;
  /** Empties arrays and objects, zeroes numbers, and counts what it changed. Since RedisJSON 2.0. */
  clear: typeof modules.JSON_CLEAR;
  /** Empties arrays and objects, zeroes numbers, and counts what it changed. Since RedisJSON 2.0. */
  CLEAR: typeof modules.JSON_CLEAR;
  /** Returns how many bytes a value takes. Since RedisJSON 1.0. */
  debugMemory: typeof modules.JSON_DEBUG_MEMORY;
  /** Returns how many bytes a value takes. Since RedisJSON 1.0. */
  DEBUG_MEMORY: typeof modules.JSON_DEBUG_MEMORY;
  /** Deletes the values at a path, or the whole document, and counts them. Since RedisJSON 1.0. */
  del: typeof modules.JSON_DEL;
  /** Deletes the values at a path, or the whole document, and counts them. Since RedisJSON 1.0. */
  DEL: typeof modules.JSON_DEL;
  /** Does what `del` does. Since RedisJSON 1.0. */
  forget: typeof modules.JSON_FORGET;
  /** Does what `del` does. Since RedisJSON 1.0. */
  FORGET: typeof modules.JSON_FORGET;
  /** Returns a document or parts of it, parsed, or `null` if there is no such key. Since RedisJSON 1.0. */
  get: typeof modules.JSON_GET;
  /** Returns a document or parts of it, parsed, or `null` if there is no such key. Since RedisJSON 1.0. */
  GET: typeof modules.JSON_GET;
  /** Applies a merge patch (RFC 7396), in which `null` deletes a member. Since RedisJSON 2.6. */
  merge: typeof modules.JSON_MERGE;
  /** Applies a merge patch (RFC 7396), in which `null` deletes a member. Since RedisJSON 2.6. */
  MERGE: typeof modules.JSON_MERGE;
  /** Returns the value at one path in each of several documents. Since RedisJSON 1.0. */
  mGet: typeof modules.JSON_MGET;
  /** Returns the value at one path in each of several documents. Since RedisJSON 1.0. */
  MGET: typeof modules.JSON_MGET;
  /** Stores values in several documents. Since RedisJSON 2.6. */
  mSet: typeof modules.JSON_MSET;
  /** Stores values in several documents. Since RedisJSON 2.6. */
  MSET: typeof modules.JSON_MSET;
  /** Adds to a number, and returns the result. Since RedisJSON 1.0. */
  numIncrBy: typeof modules.JSON_NUMINCRBY;
  /** Adds to a number, and returns the result. Since RedisJSON 1.0. */
  NUMINCRBY: typeof modules.JSON_NUMINCRBY;
  /** Multiplies a number, and returns the result. Since RedisJSON 1.0. */
  numMultBy: typeof modules.JSON_NUMMULTBY;
  /** Multiplies a number, and returns the result. Since RedisJSON 1.0. */
  NUMMULTBY: typeof modules.JSON_NUMMULTBY;
  /** Lists the names in an object. Since RedisJSON 1.0. */
  objKeys: typeof modules.JSON_OBJKEYS;
  /** Lists the names in an object. Since RedisJSON 1.0. */
  OBJKEYS: typeof modules.JSON_OBJKEYS;
  /** Counts the members of an object. Since RedisJSON 1.0. */
  objLen: typeof modules.JSON_OBJLEN;
  /** Counts the members of an object. Since RedisJSON 1.0. */
  OBJLEN: typeof modules.JSON_OBJLEN;
  /** Returns a value as nested RESP arrays. Since RedisJSON 1.0. */
  resp: typeof modules.JSON_RESP;
  /** Returns a value as nested RESP arrays. Since RedisJSON 1.0. */
  RESP: typeof modules.JSON_RESP;
  /** Stores a value at a path. Returns `null` if the condition does not hold. Since RedisJSON 1.0. */
  set: typeof modules.JSON_SET;
  /** Stores a value at a path. Returns `null` if the condition does not hold. Since RedisJSON 1.0. */
  SET: typeof modules.JSON_SET;
  /** Appends text to a string, and returns its new length. Since RedisJSON 1.0. */
  strAppend: typeof modules.JSON_STRAPPEND;
  /** Appends text to a string, and returns its new length. Since RedisJSON 1.0. */
  STRAPPEND: typeof modules.JSON_STRAPPEND;
  /** Returns the length of a string. Since RedisJSON 1.0. */
  strLen: typeof modules.JSON_STRLEN;
  /** Returns the length of a string. Since RedisJSON 1.0. */
  STRLEN: typeof modules.JSON_STRLEN;
  /** Flips a boolean. Returns 0 or 1 for each match of a JSONPath, `'true'` or `'false'` for a legacy path. Since RedisJSON 2.0. */
  toggle: typeof modules.JSON_TOGGLE;
  /** Flips a boolean. Returns 0 or 1 for each match of a JSONPath, `'true'` or `'false'` for a legacy path. Since RedisJSON 2.0. */
  TOGGLE: typeof modules.JSON_TOGGLE;
  /** Names the type of a value. Since RedisJSON 1.0. */
  type: typeof modules.JSON_TYPE;
  /** Names the type of a value. Since RedisJSON 1.0. */
  TYPE: typeof modules.JSON_TYPE;
}

const json: JsonPack = {
  arrAppend: modules.JSON_ARRAPPEND,
  ARRAPPEND: modules.JSON_ARRAPPEND,
  arrIndex: modules.JSON_ARRINDEX,
  ARRINDEX: modules.JSON_ARRINDEX,
  arrInsert: modules.JSON_ARRINSERT,
  ARRINSERT: modules.JSON_ARRINSERT,
  arrLen: modules.JSON_ARRLEN,
  ARRLEN: modules.JSON_ARRLEN,
  arrPop: modules.JSON_ARRPOP,
  ARRPOP: modules.JSON_ARRPOP,
  arrTrim: modules.JSON_ARRTRIM,
  ARRTRIM: modules.JSON_ARRTRIM,
  clear: modules.JSON_CLEAR,
  CLEAR: modules.JSON_CLEAR,
  debugMemory: modules.JSON_DEBUG_MEMORY,
  DEBUG_MEMORY: modules.JSON_DEBUG_MEMORY,
  del: modules.JSON_DEL,
  DEL: modules.JSON_DEL,
  forget: modules.JSON_FORGET,
  FORGET: modules.JSON_FORGET,
  get: modules.JSON_GET,
  GET: modules.JSON_GET,
  merge: modules.JSON_MERGE,
  MERGE: modules.JSON_MERGE,
  mGet: modules.JSON_MGET,
  MGET: modules.JSON_MGET,
  mSet: modules.JSON_MSET,
  MSET: modules.JSON_MSET,
  numIncrBy: modules.JSON_NUMINCRBY,
  NUMINCRBY: modules.JSON_NUMINCRBY,
  numMultBy: modules.JSON_NUMMULTBY,
  NUMMULTBY: modules.JSON_NUMMULTBY,
  objKeys: modules.JSON_OBJKEYS,
  OBJKEYS: modules.JSON_OBJKEYS,
  objLen: modules.JSON_OBJLEN,
  OBJLEN: modules.JSON_OBJLEN,
  resp: modules.JSON_RESP,
  RESP: modules.JSON_RESP,
  set: modules.JSON_SET,
  SET: modules.JSON_SET,
  strAppend: modules.JSON_STRAPPEND,
  STRAPPEND: modules.JSON_STRAPPEND,
  strLen: modules.JSON_STRLEN,
  STRLEN: modules.JSON_STRLEN,
  toggle: modules.JSON_TOGGLE,
  TOGGLE: modules.JSON_TOGGLE,
  type: modules.JSON_TYPE,
  TYPE: modules.JSON_TYPE,
};

export interface FtPack {
  /** Groups, sorts and computes over the documents that match a query. Since RediSearch 1.1. */
  aggregate: typeof modules.FT_AGGREGATE;
  /** Groups, sorts and computes over the documents that match a query. Since RediSearch 1.1. */
  AGGREGATE: typeof modules.FT_AGGREGATE;
  /** Returns the first rows of an aggregation, and a cursor for the rest. Since RediSearch 1.1. */
  aggregateWithCursor: typeof modules.FT_AGGREGATE_WITHCURSOR;
  /** Returns the first rows of an aggregation, and a cursor for the rest. Since RediSearch 1.1. */
  AGGREGATE_WITHCURSOR: typeof modules.FT_AGGREGATE_WITHCURSOR;
  /** Gives an index another name. Since RediSearch 1.0. */
  aliasAdd: typeof modules.FT_ALIASADD;
  /** Gives an index another name. Since RediSearch 1.0. */
  ALIASADD: typeof modules.FT_ALIASADD;
  /** Deletes an alias. Since RediSearch 1.0. */
  aliasDel: typeof modules.FT_ALIASDEL;
  /** Deletes an alias. Since RediSearch 1.0. */
  ALIASDEL: typeof modules.FT_ALIASDEL;
  /** Lists the aliases of an index. Since RediSearch 8.10. */
  aliasList: typeof modules.FT_ALIASLIST;
  /** Lists the aliases of an index. Since RediSearch 8.10. */
  ALIASLIST: typeof modules.FT_ALIASLIST;
  /** Points an alias at an index, whether or not the alias exists. Since RediSearch 1.0. */
  aliasUpdate: typeof modules.FT_ALIASUPDATE;
  /** Points an alias at an index, whether or not the alias exists. Since RediSearch 1.0. */
  ALIASUPDATE: typeof modules.FT_ALIASUPDATE;
  /** Adds fields to an index. Since RediSearch 1.0. */
  alter: typeof modules.FT_ALTER;
  /** Adds fields to an index. Since RediSearch 1.0. */
  ALTER: typeof modules.FT_ALTER;
  /** Returns a setting of the module, or all for `*`. Since RediSearch 1.0. */
  configGet: typeof modules.FT_CONFIG_GET;
  /** Returns a setting of the module, or all for `*`. Since RediSearch 1.0. */
  CONFIG_GET: typeof modules.FT_CONFIG_GET;
  /** Changes a setting of the module. Since RediSearch 1.0. */
  configSet: typeof modules.FT_CONFIG_SET;
  /** Changes a setting of the module. Since RediSearch 1.0. */
  CONFIG_SET: typeof modules.FT_CONFIG_SET;
  /** Creates an index over hashes or JSON documents. Since RediSearch 1.0. */
  create: typeof modules.FT_CREATE;
  /** Creates an index over hashes or JSON documents. Since RediSearch 1.0. */
  CREATE: typeof modules.FT_CREATE;
  /** Closes a cursor before its end. Since RediSearch 1.1. */
  cursorDel: typeof modules.FT_CURSOR_DEL;
  /** Closes a cursor before its end. Since RediSearch 1.1. */
  CURSOR_DEL: typeof modules.FT_CURSOR_DEL;
  /** Returns the next rows of an aggregation. Since RediSearch 1.1. */
  cursorRead: typeof modules.FT_CURSOR_READ;
  /** Returns the next rows of an aggregation. Since RediSearch 1.1. */
  CURSOR_READ: typeof modules.FT_CURSOR_READ;
  /** Adds terms to a dictionary for `spellCheck`, and counts the new ones. Since RediSearch 1.4. */
  dictAdd: typeof modules.FT_DICTADD;
  /** Adds terms to a dictionary for `spellCheck`, and counts the new ones. Since RediSearch 1.4. */
  DICTADD: typeof modules.FT_DICTADD;
  /** Deletes terms from a dictionary, and counts them. Since RediSearch 1.4. */
  dictDel: typeof modules.FT_DICTDEL;
  /** Deletes terms from a dictionary, and counts them. Since RediSearch 1.4. */
  DICTDEL: typeof modules.FT_DICTDEL;
  /** Lists the terms of a dictionary. Since RediSearch 1.4. */
  dictDump: typeof modules.FT_DICTDUMP;
  /** Lists the terms of a dictionary. Since RediSearch 1.4. */
  DICTDUMP: typeof modules.FT_DICTDUMP;
  /** Deletes an index and, with `DD`, its documents. Since RediSearch 2.0. */
  dropIndex: typeof modules.FT_DROPINDEX;
  /** Deletes an index and, with `DD`, its documents. Since RediSearch 2.0. */
  DROPINDEX: typeof modules.FT_DROPINDEX;
  /** Returns the plan of a query. Since RediSearch 1.0. */
  explain: typeof modules.FT_EXPLAIN;
  /** Returns the plan of a query. Since RediSearch 1.0. */
  EXPLAIN: typeof modules.FT_EXPLAIN;
  /** Returns the plan of a query, line by line. Since RediSearch 1.0. */
  explainCli: typeof modules.FT_EXPLAINCLI;
  /** Returns the plan of a query, line by line. Since RediSearch 1.0. */
  EXPLAINCLI: typeof modules.FT_EXPLAINCLI;
  /** Runs a text search and a vector search, and merges their rankings. Since RediSearch 8.4. */
  hybrid: typeof modules.FT_HYBRID;
  /** Runs a text search and a vector search, and merges their rankings. Since RediSearch 8.4. */
  HYBRID: typeof modules.FT_HYBRID;
  /** Describes an index: its definition, its fields and its statistics. Since RediSearch 1.0. */
  info: typeof modules.FT_INFO;
  /** Describes an index: its definition, its fields and its statistics. Since RediSearch 1.0. */
  INFO: typeof modules.FT_INFO;
  /** Runs an aggregation, and says where its time went. Since RediSearch 2.2. */
  profileAggregate: typeof modules.FT_PROFILEAGGREGATE;
  /** Runs an aggregation, and says where its time went. Since RediSearch 2.2. */
  PROFILEAGGREGATE: typeof modules.FT_PROFILEAGGREGATE;
  /** Runs a search, and says where its time went. Since RediSearch 2.2. */
  profileSearch: typeof modules.FT_PROFILESEARCH;
  /** Runs a search, and says where its time went. Since RediSearch 2.2. */
  PROFILESEARCH: typeof modules.FT_PROFILESEARCH;
  /** Finds the documents that match a query. Since RediSearch 1.0. */
  search: typeof modules.FT_SEARCH;
  /** Finds the documents that match a query. Since RediSearch 1.0. */
  SEARCH: typeof modules.FT_SEARCH;
  /** Finds the keys of the documents that match a query. Since RediSearch 1.0. */
  searchNoContent: typeof modules.FT_SEARCH_NOCONTENT;
  /** Finds the keys of the documents that match a query. Since RediSearch 1.0. */
  SEARCH_NOCONTENT: typeof modules.FT_SEARCH_NOCONTENT;
  /** Suggests spellings for the words of a query that the index lacks. Since RediSearch 1.4. */
  spellCheck: typeof modules.FT_SPELLCHECK;
  /** Suggests spellings for the words of a query that the index lacks. Since RediSearch 1.4. */
  SPELLCHECK: typeof modules.FT_SPELLCHECK;
  /** Adds a suggestion for completing a prefix, and returns how many there are. Since RediSearch 1.0. */
  sugAdd: typeof modules.FT_SUGADD;
  /** Adds a suggestion for completing a prefix, and returns how many there are. Since RediSearch 1.0. */
  SUGADD: typeof modules.FT_SUGADD;
  /** Deletes a suggestion. Returns 1, or 0 if it was not there. Since RediSearch 1.0. */
  sugDel: typeof modules.FT_SUGDEL;
  /** Deletes a suggestion. Returns 1, or 0 if it was not there. Since RediSearch 1.0. */
  SUGDEL: typeof modules.FT_SUGDEL;
  /** Completes a prefix, best first. Since RediSearch 1.0. */
  sugGet: typeof modules.FT_SUGGET;
  /** Completes a prefix, best first. Since RediSearch 1.0. */
  SUGGET: typeof modules.FT_SUGGET;
  /** Completes a prefix, with the payloads. Since RediSearch 1.0. */
  sugGetWithPayloads: typeof modules.FT_SUGGET_WITHPAYLOADS;
  /** Completes a prefix, with the payloads. Since RediSearch 1.0. */
  SUGGET_WITHPAYLOADS: typeof modules.FT_SUGGET_WITHPAYLOADS;
  /** Completes a prefix, with the scores. Since RediSearch 1.0. */
  sugGetWithScores: typeof modules.FT_SUGGET_WITHSCORES;
  /** Completes a prefix, with the scores. Since RediSearch 1.0. */
  SUGGET_WITHSCORES: typeof modules.FT_SUGGET_WITHSCORES;
  /** Completes a prefix, with the scores and the payloads. Since RediSearch 1.0. */
  sugGetWithScoresWithPayloads: typeof modules.FT_SUGGET_WITHSCORES_WITHPAYLOADS;
  /** Completes a prefix, with the scores and the payloads. Since RediSearch 1.0. */
  SUGGET_WITHSCORES_WITHPAYLOADS: typeof modules.FT_SUGGET_WITHSCORES_WITHPAYLOADS;
  /** Counts the suggestions under a key. Since RediSearch 1.0. */
  sugLen: typeof modules.FT_SUGLEN;
  /** Counts the suggestions under a key. Since RediSearch 1.0. */
  SUGLEN: typeof modules.FT_SUGLEN;
  /** Returns the synonym groups of each term. Since RediSearch 1.2. */
  synDump: typeof modules.FT_SYNDUMP;
  /** Returns the synonym groups of each term. Since RediSearch 1.2. */
  SYNDUMP: typeof modules.FT_SYNDUMP;
  /** Adds terms to a group of synonyms. Since RediSearch 1.2. */
  synUpdate: typeof modules.FT_SYNUPDATE;
  /** Adds terms to a group of synonyms. Since RediSearch 1.2. */
  SYNUPDATE: typeof modules.FT_SYNUPDATE;
  /** Lists the distinct values of a tag field. Since RediSearch 1.0. */
  tagVals: typeof modules.FT_TAGVALS;
  /** Lists the distinct values of a tag field. Since RediSearch 1.0. */
  TAGVALS: typeof modules.FT_TAGVALS;
  /** Lists the indexes. Since RediSearch 2.0. */
  _list: typeof modules.FT__LIST;
  /** Lists the indexes. Since RediSearch 2.0. */
  _LIST: typeof modules.FT__LIST;
}

const ft: FtPack = {
  aggregate: modules.FT_AGGREGATE,
  AGGREGATE: modules.FT_AGGREGATE,
  aggregateWithCursor: modules.FT_AGGREGATE_WITHCURSOR,
  AGGREGATE_WITHCURSOR: modules.FT_AGGREGATE_WITHCURSOR,
  aliasAdd: modules.FT_ALIASADD,
  ALIASADD: modules.FT_ALIASADD,
  aliasDel: modules.FT_ALIASDEL,
  ALIASDEL: modules.FT_ALIASDEL,
  aliasList: modules.FT_ALIASLIST,
  ALIASLIST: modules.FT_ALIASLIST,
  aliasUpdate: modules.FT_ALIASUPDATE,
  ALIASUPDATE: modules.FT_ALIASUPDATE,
  alter: modules.FT_ALTER,
  ALTER: modules.FT_ALTER,
  configGet: modules.FT_CONFIG_GET,
  CONFIG_GET: modules.FT_CONFIG_GET,
  configSet: modules.FT_CONFIG_SET,
  CONFIG_SET: modules.FT_CONFIG_SET,
  create: modules.FT_CREATE,
  CREATE: modules.FT_CREATE,
  cursorDel: modules.FT_CURSOR_DEL,
  CURSOR_DEL: modules.FT_CURSOR_DEL,
  cursorRead: modules.FT_CURSOR_READ,
  CURSOR_READ: modules.FT_CURSOR_READ,
  dictAdd: modules.FT_DICTADD,
  DICTADD: modules.FT_DICTADD,
  dictDel: modules.FT_DICTDEL,
  DICTDEL: modules.FT_DICTDEL,
  dictDump: modules.FT_DICTDUMP,
  DICTDUMP: modules.FT_DICTDUMP,
  dropIndex: modules.FT_DROPINDEX,
  DROPINDEX: modules.FT_DROPINDEX,
  explain: modules.FT_EXPLAIN,
  EXPLAIN: modules.FT_EXPLAIN,
  explainCli: modules.FT_EXPLAINCLI,
  EXPLAINCLI: modules.FT_EXPLAINCLI,
  hybrid: modules.FT_HYBRID,
  HYBRID: modules.FT_HYBRID,
  info: modules.FT_INFO,
  INFO: modules.FT_INFO,
  profileAggregate: modules.FT_PROFILEAGGREGATE,
  PROFILEAGGREGATE: modules.FT_PROFILEAGGREGATE,
  profileSearch: modules.FT_PROFILESEARCH,
  PROFILESEARCH: modules.FT_PROFILESEARCH,
  search: modules.FT_SEARCH,
  SEARCH: modules.FT_SEARCH,
  searchNoContent: modules.FT_SEARCH_NOCONTENT,
  SEARCH_NOCONTENT: modules.FT_SEARCH_NOCONTENT,
  spellCheck: modules.FT_SPELLCHECK,
  SPELLCHECK: modules.FT_SPELLCHECK,
  sugAdd: modules.FT_SUGADD,
  SUGADD: modules.FT_SUGADD,
  sugDel: modules.FT_SUGDEL,
  SUGDEL: modules.FT_SUGDEL,
  sugGet: modules.FT_SUGGET,
  SUGGET: modules.FT_SUGGET,
  sugGetWithPayloads: modules.FT_SUGGET_WITHPAYLOADS,
  SUGGET_WITHPAYLOADS: modules.FT_SUGGET_WITHPAYLOADS,
  sugGetWithScores: modules.FT_SUGGET_WITHSCORES,
  SUGGET_WITHSCORES: modules.FT_SUGGET_WITHSCORES,
  sugGetWithScoresWithPayloads: modules.FT_SUGGET_WITHSCORES_WITHPAYLOADS,
  SUGGET_WITHSCORES_WITHPAYLOADS: modules.FT_SUGGET_WITHSCORES_WITHPAYLOADS,
  sugLen: modules.FT_SUGLEN,
  SUGLEN: modules.FT_SUGLEN,
  synDump: modules.FT_SYNDUMP,
  SYNDUMP: modules.FT_SYNDUMP,
  synUpdate: modules.FT_SYNUPDATE,
  SYNUPDATE: modules.FT_SYNUPDATE,
  tagVals: modules.FT_TAGVALS,
  TAGVALS: modules.FT_TAGVALS,
  _list: modules.FT__LIST,
  _LIST: modules.FT__LIST,
};

export interface TsPack {
  /** Adds a sample, creating the series if need be, and returns its timestamp. Since RedisTimeSeries 1.0. */
  add: typeof modules.TS_ADD;
  /** Adds a sample, creating the series if need be, and returns its timestamp. Since RedisTimeSeries 1.0. */
  ADD: typeof modules.TS_ADD;
  /** Changes the settings of a series. `LABELS` replaces all of its labels. Since RedisTimeSeries 1.0. */
  alter: typeof modules.TS_ALTER;
  /** Changes the settings of a series. `LABELS` replaces all of its labels. Since RedisTimeSeries 1.0. */
  ALTER: typeof modules.TS_ALTER;
  /** Creates an empty series. Since RedisTimeSeries 1.0. */
  create: typeof modules.TS_CREATE;
  /** Creates an empty series. Since RedisTimeSeries 1.0. */
  CREATE: typeof modules.TS_CREATE;
  /** Makes one series a compaction of another. Since RedisTimeSeries 1.0. */
  createRule: typeof modules.TS_CREATERULE;
  /** Makes one series a compaction of another. Since RedisTimeSeries 1.0. */
  CREATERULE: typeof modules.TS_CREATERULE;
  /** Adds a sample that is the last one minus an amount, and returns its timestamp. Since RedisTimeSeries 1.0. */
  decrBy: typeof modules.TS_DECRBY;
  /** Adds a sample that is the last one minus an amount, and returns its timestamp. Since RedisTimeSeries 1.0. */
  DECRBY: typeof modules.TS_DECRBY;
  /** Deletes the samples between two timestamps, both included, and counts them. Since RedisTimeSeries 1.6. */
  del: typeof modules.TS_DEL;
  /** Deletes the samples between two timestamps, both included, and counts them. Since RedisTimeSeries 1.6. */
  DEL: typeof modules.TS_DEL;
  /** Deletes a compaction rule, and leaves both series. Since RedisTimeSeries 1.0. */
  deleteRule: typeof modules.TS_DELETERULE;
  /** Deletes a compaction rule, and leaves both series. Since RedisTimeSeries 1.0. */
  DELETERULE: typeof modules.TS_DELETERULE;
  /** Returns the last sample, or `null` if there is none. Since RedisTimeSeries 1.0. */
  get: typeof modules.TS_GET;
  /** Returns the last sample, or `null` if there is none. Since RedisTimeSeries 1.0. */
  GET: typeof modules.TS_GET;
  /** Adds a sample that is the last one plus an amount, and returns its timestamp. Since RedisTimeSeries 1.0. */
  incrBy: typeof modules.TS_INCRBY;
  /** Adds a sample that is the last one plus an amount, and returns its timestamp. Since RedisTimeSeries 1.0. */
  INCRBY: typeof modules.TS_INCRBY;
  /** Describes a series. Since RedisTimeSeries 1.0. */
  info: typeof modules.TS_INFO;
  /** Describes a series. Since RedisTimeSeries 1.0. */
  INFO: typeof modules.TS_INFO;
  /** Describes a series and each of its chunks. Since RedisTimeSeries 1.4. */
  infoDebug: typeof modules.TS_INFO_DEBUG;
  /** Describes a series and each of its chunks. Since RedisTimeSeries 1.4. */
  INFO_DEBUG: typeof modules.TS_INFO_DEBUG;
  /** Adds samples to series that exist. Returns the timestamp of each, or an error in its place. Since RedisTimeSeries 1.0. */
  mAdd: typeof modules.TS_MADD;
  /** Adds samples to series that exist. Returns the timestamp of each, or an error in its place. Since RedisTimeSeries 1.0. */
  MADD: typeof modules.TS_MADD;
  /** Returns the last sample of each series whose labels match. Since RedisTimeSeries 1.0. */
  mGet: typeof modules.TS_MGET;
  /** Returns the last sample of each series whose labels match. Since RedisTimeSeries 1.0. */
  MGET: typeof modules.TS_MGET;
  /** Returns the last sample of each series whose labels match, with some of its labels. Since RedisTimeSeries 1.6. */
  mGetSelectedLabels: typeof modules.TS_MGET_SELECTED_LABELS;
  /** Returns the last sample of each series whose labels match, with some of its labels. Since RedisTimeSeries 1.6. */
  MGET_SELECTED_LABELS: typeof modules.TS_MGET_SELECTED_LABELS;
  /** Returns the last sample of each series whose labels match, with its labels. Since RedisTimeSeries 1.0. */
  mGetWithLabels: typeof modules.TS_MGET_WITHLABELS;
  /** Returns the last sample of each series whose labels match, with its labels. Since RedisTimeSeries 1.0. */
  MGET_WITHLABELS: typeof modules.TS_MGET_WITHLABELS;
  /** Returns a range of each series whose labels match, oldest first. Since RedisTimeSeries 1.0. */
  mRange: typeof modules.TS_MRANGE;
  /** Returns a range of each series whose labels match, oldest first. Since RedisTimeSeries 1.0. */
  MRANGE: typeof modules.TS_MRANGE;
  /** Returns a range of each group of the series whose labels match, oldest first. Since RedisTimeSeries 1.6. */
  mRangeGroupBy: typeof modules.TS_MRANGE_GROUPBY;
  /** Returns a range of each group of the series whose labels match, oldest first. Since RedisTimeSeries 1.6. */
  MRANGE_GROUPBY: typeof modules.TS_MRANGE_GROUPBY;
  /** Returns a range of each series whose labels match, by several aggregators, oldest first. Since RedisTimeSeries 8.8. */
  mRangeMultiAggr: typeof modules.TS_MRANGE_MULTIAGGR;
  /** Returns a range of each series whose labels match, by several aggregators, oldest first. Since RedisTimeSeries 8.8. */
  MRANGE_MULTIAGGR: typeof modules.TS_MRANGE_MULTIAGGR;
  /** Returns a range of each series whose labels match, oldest first, with some labels. Since RedisTimeSeries 1.6. */
  mRangeSelectedLabels: typeof modules.TS_MRANGE_SELECTED_LABELS;
  /** Returns a range of each series whose labels match, oldest first, with some labels. Since RedisTimeSeries 1.6. */
  MRANGE_SELECTED_LABELS: typeof modules.TS_MRANGE_SELECTED_LABELS;
  /** Returns a range of each group of the series whose labels match, oldest first, with some labels. Since RedisTimeSeries 1.6. */
  mRangeSelectedLabelsGroupBy: typeof modules.TS_MRANGE_SELECTED_LABELS_GROUPBY;
  /** Returns a range of each group of the series whose labels match, oldest first, with some labels. Since RedisTimeSeries 1.6. */
  MRANGE_SELECTED_LABELS_GROUPBY: typeof modules.TS_MRANGE_SELECTED_LABELS_GROUPBY;
  /** Returns a range of each series whose labels match, by several aggregators, oldest first, with some labels. Since RedisTimeSeries 8.8. */
  mRangeSelectedLabelsMultiAggr: typeof modules.TS_MRANGE_SELECTED_LABELS_MULTIAGGR;
  /** Returns a range of each series whose labels match, by several aggregators, oldest first, with some labels. Since RedisTimeSeries 8.8. */
  MRANGE_SELECTED_LABELS_MULTIAGGR: typeof modules.TS_MRANGE_SELECTED_LABELS_MULTIAGGR;
  /** Returns a range of each series whose labels match, oldest first, with all labels. Since RedisTimeSeries 1.0. */
  mRangeWithLabels: typeof modules.TS_MRANGE_WITHLABELS;
  /** Returns a range of each series whose labels match, oldest first, with all labels. Since RedisTimeSeries 1.0. */
  MRANGE_WITHLABELS: typeof modules.TS_MRANGE_WITHLABELS;
  /** Returns a range of each group of the series whose labels match, oldest first, with all labels. Since RedisTimeSeries 1.6. */
  mRangeWithLabelsGroupBy: typeof modules.TS_MRANGE_WITHLABELS_GROUPBY;
  /** Returns a range of each group of the series whose labels match, oldest first, with all labels. Since RedisTimeSeries 1.6. */
  MRANGE_WITHLABELS_GROUPBY: typeof modules.TS_MRANGE_WITHLABELS_GROUPBY;
  /** Returns a range of each series whose labels match, by several aggregators, oldest first, with all labels. Since RedisTimeSeries 8.8. */
  mRangeWithLabelsMultiAggr: typeof modules.TS_MRANGE_WITHLABELS_MULTIAGGR;
  /** Returns a range of each series whose labels match, by several aggregators, oldest first, with all labels. Since RedisTimeSeries 8.8. */
  MRANGE_WITHLABELS_MULTIAGGR: typeof modules.TS_MRANGE_WITHLABELS_MULTIAGGR;
  /** Returns a range of each series whose labels match, newest first. Since RedisTimeSeries 1.4. */
  mRevRange: typeof modules.TS_MREVRANGE;
  /** Returns a range of each series whose labels match, newest first. Since RedisTimeSeries 1.4. */
  MREVRANGE: typeof modules.TS_MREVRANGE;
  /** Returns a range of each group of the series whose labels match, newest first. Since RedisTimeSeries 1.6. */
  mRevRangeGroupBy: typeof modules.TS_MREVRANGE_GROUPBY;
  /** Returns a range of each group of the series whose labels match, newest first. Since RedisTimeSeries 1.6. */
  MREVRANGE_GROUPBY: typeof modules.TS_MREVRANGE_GROUPBY;
  /** Returns a range of each series whose labels match, by several aggregators, newest first. Since RedisTimeSeries 8.8. */
  mRevRangeMultiAggr: typeof modules.TS_MREVRANGE_MULTIAGGR;
  /** Returns a range of each series whose labels match, by several aggregators, newest first. Since RedisTimeSeries 8.8. */
  MREVRANGE_MULTIAGGR: typeof modules.TS_MREVRANGE_MULTIAGGR;
  /** Returns a range of each series whose labels match, newest first, with some labels. Since RedisTimeSeries 1.6. */
  mRevRangeSelectedLabels: typeof modules.TS_MREVRANGE_SELECTED_LABELS;
  /** Returns a range of each series whose labels match, newest first, with some labels. Since RedisTimeSeries 1.6. */
  MREVRANGE_SELECTED_LABELS: typeof modules.TS_MREVRANGE_SELECTED_LABELS;
  /** Returns a range of each group of the series whose labels match, newest first, with some labels. Since RedisTimeSeries 1.6. */
  mRevRangeSelectedLabelsGroupBy: typeof modules.TS_MREVRANGE_SELECTED_LABELS_GROUPBY;
  /** Returns a range of each group of the series whose labels match, newest first, with some labels. Since RedisTimeSeries 1.6. */
  MREVRANGE_SELECTED_LABELS_GROUPBY: typeof modules.TS_MREVRANGE_SELECTED_LABELS_GROUPBY;
  /** Returns a range of each series whose labels match, by several aggregators, newest first, with some labels. Since RedisTimeSeries 8.8. */
  mRevRangeSelectedLabelsMultiAggr: typeof modules.TS_MREVRANGE_SELECTED_LABELS_MULTIAGGR;
  /** Returns a range of each series whose labels match, by several aggregators, newest first, with some labels. Since RedisTimeSeries 8.8. */
  MREVRANGE_SELECTED_LABELS_MULTIAGGR: typeof modules.TS_MREVRANGE_SELECTED_LABELS_MULTIAGGR;
  /** Returns a range of each series whose labels match, newest first, with all labels. Since RedisTimeSeries 1.4. */
  mRevRangeWithLabels: typeof modules.TS_MREVRANGE_WITHLABELS;
  /** Returns a range of each series whose labels match, newest first, with all labels. Since RedisTimeSeries 1.4. */
  MREVRANGE_WITHLABELS: typeof modules.TS_MREVRANGE_WITHLABELS;
  /** Returns a range of each group of the series whose labels match, newest first, with all labels. Since RedisTimeSeries 1.6. */
  mRevRangeWithLabelsGroupBy: typeof modules.TS_MREVRANGE_WITHLABELS_GROUPBY;
  /** Returns a range of each group of the series whose labels match, newest first, with all labels. Since RedisTimeSeries 1.6. */
  MREVRANGE_WITHLABELS_GROUPBY: typeof modules.TS_MREVRANGE_WITHLABELS_GROUPBY;
  /** Returns a range of each series whose labels match, by several aggregators, newest first, with all labels. Since RedisTimeSeries 8.8. */
  mRevRangeWithLabelsMultiAggr: typeof modules.TS_MREVRANGE_WITHLABELS_MULTIAGGR;
  /** Returns a range of each series whose labels match, by several aggregators, newest first, with all labels. Since RedisTimeSeries 8.8. */
  MREVRANGE_WITHLABELS_MULTIAGGR: typeof modules.TS_MREVRANGE_WITHLABELS_MULTIAGGR;
  /** Returns the samples of several series side by side, oldest first, with `NaN` for gaps. Since RedisTimeSeries 8.10. */
  nRange: typeof modules.TS_NRANGE;
  /** Returns the samples of several series side by side, oldest first, with `NaN` for gaps. Since RedisTimeSeries 8.10. */
  NRANGE: typeof modules.TS_NRANGE;
  /** Returns the samples of several series side by side, newest first, with `NaN` for gaps. Since RedisTimeSeries 8.10. */
  nRevRange: typeof modules.TS_NREVRANGE;
  /** Returns the samples of several series side by side, newest first, with `NaN` for gaps. Since RedisTimeSeries 8.10. */
  NREVRANGE: typeof modules.TS_NREVRANGE;
  /** Lists the keys of the series whose labels match. Since RedisTimeSeries 1.0. */
  queryIndex: typeof modules.TS_QUERYINDEX;
  /** Lists the keys of the series whose labels match. Since RedisTimeSeries 1.0. */
  QUERYINDEX: typeof modules.TS_QUERYINDEX;
  /** Lists the names of the labels of all series, or of those that match. Since RedisTimeSeries 8.10. */
  queryLabels: typeof modules.TS_QUERYLABELS;
  /** Lists the names of the labels of all series, or of those that match. Since RedisTimeSeries 8.10. */
  QUERYLABELS: typeof modules.TS_QUERYLABELS;
  /** Lists the values of one label in all series, or in those that match. Since RedisTimeSeries 8.10. */
  queryLabelValues: typeof modules.TS_QUERYLABELS_VALUES;
  /** Lists the values of one label in all series, or in those that match. Since RedisTimeSeries 8.10. */
  QUERYLABELS_VALUES: typeof modules.TS_QUERYLABELS_VALUES;
  /** Returns the samples between two timestamps, oldest first. Since RedisTimeSeries 1.0. */
  range: typeof modules.TS_RANGE;
  /** Returns the samples between two timestamps, oldest first. Since RedisTimeSeries 1.0. */
  RANGE: typeof modules.TS_RANGE;
  /** Returns buckets with a value for each of several aggregators, oldest first. Since RedisTimeSeries 8.8. */
  rangeMultiAggr: typeof modules.TS_RANGE_MULTIAGGR;
  /** Returns buckets with a value for each of several aggregators, oldest first. Since RedisTimeSeries 8.8. */
  RANGE_MULTIAGGR: typeof modules.TS_RANGE_MULTIAGGR;
  /** Returns the samples from a timestamp on, and can wait for them. Since RedisTimeSeries 8.10. */
  read: typeof modules.TS_READ;
  /** Returns the samples from a timestamp on, and can wait for them. Since RedisTimeSeries 8.10. */
  READ: typeof modules.TS_READ;
  /** Returns the samples between two timestamps, newest first. Since RedisTimeSeries 1.4. */
  revRange: typeof modules.TS_REVRANGE;
  /** Returns the samples between two timestamps, newest first. Since RedisTimeSeries 1.4. */
  REVRANGE: typeof modules.TS_REVRANGE;
  /** Returns buckets with a value for each of several aggregators, newest first. Since RedisTimeSeries 8.8. */
  revRangeMultiAggr: typeof modules.TS_REVRANGE_MULTIAGGR;
  /** Returns buckets with a value for each of several aggregators, newest first. Since RedisTimeSeries 8.8. */
  REVRANGE_MULTIAGGR: typeof modules.TS_REVRANGE_MULTIAGGR;
}

const ts: TsPack = {
  add: modules.TS_ADD,
  ADD: modules.TS_ADD,
  alter: modules.TS_ALTER,
  ALTER: modules.TS_ALTER,
  create: modules.TS_CREATE,
  CREATE: modules.TS_CREATE,
  createRule: modules.TS_CREATERULE,
  CREATERULE: modules.TS_CREATERULE,
  decrBy: modules.TS_DECRBY,
  DECRBY: modules.TS_DECRBY,
  del: modules.TS_DEL,
  DEL: modules.TS_DEL,
  deleteRule: modules.TS_DELETERULE,
  DELETERULE: modules.TS_DELETERULE,
  get: modules.TS_GET,
  GET: modules.TS_GET,
  incrBy: modules.TS_INCRBY,
  INCRBY: modules.TS_INCRBY,
  info: modules.TS_INFO,
  INFO: modules.TS_INFO,
  infoDebug: modules.TS_INFO_DEBUG,
  INFO_DEBUG: modules.TS_INFO_DEBUG,
  mAdd: modules.TS_MADD,
  MADD: modules.TS_MADD,
  mGet: modules.TS_MGET,
  MGET: modules.TS_MGET,
  mGetSelectedLabels: modules.TS_MGET_SELECTED_LABELS,
  MGET_SELECTED_LABELS: modules.TS_MGET_SELECTED_LABELS,
  mGetWithLabels: modules.TS_MGET_WITHLABELS,
  MGET_WITHLABELS: modules.TS_MGET_WITHLABELS,
  mRange: modules.TS_MRANGE,
  MRANGE: modules.TS_MRANGE,
  mRangeGroupBy: modules.TS_MRANGE_GROUPBY,
  MRANGE_GROUPBY: modules.TS_MRANGE_GROUPBY,
  mRangeMultiAggr: modules.TS_MRANGE_MULTIAGGR,
  MRANGE_MULTIAGGR: modules.TS_MRANGE_MULTIAGGR,
  mRangeSelectedLabels: modules.TS_MRANGE_SELECTED_LABELS,
  MRANGE_SELECTED_LABELS: modules.TS_MRANGE_SELECTED_LABELS,
  mRangeSelectedLabelsGroupBy: modules.TS_MRANGE_SELECTED_LABELS_GROUPBY,
  MRANGE_SELECTED_LABELS_GROUPBY: modules.TS_MRANGE_SELECTED_LABELS_GROUPBY,
  mRangeSelectedLabelsMultiAggr: modules.TS_MRANGE_SELECTED_LABELS_MULTIAGGR,
  MRANGE_SELECTED_LABELS_MULTIAGGR: modules.TS_MRANGE_SELECTED_LABELS_MULTIAGGR,
  mRangeWithLabels: modules.TS_MRANGE_WITHLABELS,
  MRANGE_WITHLABELS: modules.TS_MRANGE_WITHLABELS,
  mRangeWithLabelsGroupBy: modules.TS_MRANGE_WITHLABELS_GROUPBY,
  MRANGE_WITHLABELS_GROUPBY: modules.TS_MRANGE_WITHLABELS_GROUPBY,
  mRangeWithLabelsMultiAggr: modules.TS_MRANGE_WITHLABELS_MULTIAGGR,
  MRANGE_WITHLABELS_MULTIAGGR: modules.TS_MRANGE_WITHLABELS_MULTIAGGR,
  mRevRange: modules.TS_MREVRANGE,
  MREVRANGE: modules.TS_MREVRANGE,
  mRevRangeGroupBy: modules.TS_MREVRANGE_GROUPBY,
  MREVRANGE_GROUPBY: modules.TS_MREVRANGE_GROUPBY,
  mRevRangeMultiAggr: modules.TS_MREVRANGE_MULTIAGGR,
  MREVRANGE_MULTIAGGR: modules.TS_MREVRANGE_MULTIAGGR,
  mRevRangeSelectedLabels: modules.TS_MREVRANGE_SELECTED_LABELS,
  MREVRANGE_SELECTED_LABELS: modules.TS_MREVRANGE_SELECTED_LABELS,
  mRevRangeSelectedLabelsGroupBy: modules.TS_MREVRANGE_SELECTED_LABELS_GROUPBY,
  MREVRANGE_SELECTED_LABELS_GROUPBY: modules.TS_MREVRANGE_SELECTED_LABELS_GROUPBY,
  mRevRangeSelectedLabelsMultiAggr: modules.TS_MREVRANGE_SELECTED_LABELS_MULTIAGGR,
  MREVRANGE_SELECTED_LABELS_MULTIAGGR: modules.TS_MREVRANGE_SELECTED_LABELS_MULTIAGGR,
  mRevRangeWithLabels: modules.TS_MREVRANGE_WITHLABELS,
  MREVRANGE_WITHLABELS: modules.TS_MREVRANGE_WITHLABELS,
  mRevRangeWithLabelsGroupBy: modules.TS_MREVRANGE_WITHLABELS_GROUPBY,
  MREVRANGE_WITHLABELS_GROUPBY: modules.TS_MREVRANGE_WITHLABELS_GROUPBY,
  mRevRangeWithLabelsMultiAggr: modules.TS_MREVRANGE_WITHLABELS_MULTIAGGR,
  MREVRANGE_WITHLABELS_MULTIAGGR: modules.TS_MREVRANGE_WITHLABELS_MULTIAGGR,
  nRange: modules.TS_NRANGE,
  NRANGE: modules.TS_NRANGE,
  nRevRange: modules.TS_NREVRANGE,
  NREVRANGE: modules.TS_NREVRANGE,
  queryIndex: modules.TS_QUERYINDEX,
  QUERYINDEX: modules.TS_QUERYINDEX,
  queryLabels: modules.TS_QUERYLABELS,
  QUERYLABELS: modules.TS_QUERYLABELS,
  queryLabelValues: modules.TS_QUERYLABELS_VALUES,
  QUERYLABELS_VALUES: modules.TS_QUERYLABELS_VALUES,
  range: modules.TS_RANGE,
  RANGE: modules.TS_RANGE,
  rangeMultiAggr: modules.TS_RANGE_MULTIAGGR,
  RANGE_MULTIAGGR: modules.TS_RANGE_MULTIAGGR,
  read: modules.TS_READ,
  READ: modules.TS_READ,
  revRange: modules.TS_REVRANGE,
  REVRANGE: modules.TS_REVRANGE,
  revRangeMultiAggr: modules.TS_REVRANGE_MULTIAGGR,
  REVRANGE_MULTIAGGR: modules.TS_REVRANGE_MULTIAGGR,
};

export interface BfPack {
  /** Adds an item to a Bloom filter. `false` means that it was probably there. Since RedisBloom 1.0. */
  add: typeof modules.BF_ADD;
  /** Adds an item to a Bloom filter. `false` means that it was probably there. Since RedisBloom 1.0. */
  ADD: typeof modules.BF_ADD;
  /** Counts the items that were added to a Bloom filter. Since RedisBloom 2.4.4. */
  card: typeof modules.BF_CARD;
  /** Counts the items that were added to a Bloom filter. Since RedisBloom 2.4.4. */
  CARD: typeof modules.BF_CARD;
  /** Tells whether an item is probably in a Bloom filter. Since RedisBloom 1.0. */
  exists: typeof modules.BF_EXISTS;
  /** Tells whether an item is probably in a Bloom filter. Since RedisBloom 1.0. */
  EXISTS: typeof modules.BF_EXISTS;
  /** Describes a Bloom filter. Since RedisBloom 1.0. */
  info: typeof modules.BF_INFO;
  /** Describes a Bloom filter. Since RedisBloom 1.0. */
  INFO: typeof modules.BF_INFO;
  /** Adds items, and creates the filter with these settings if there is none. Since RedisBloom 1.0. */
  insert: typeof modules.BF_INSERT;
  /** Adds items, and creates the filter with these settings if there is none. Since RedisBloom 1.0. */
  INSERT: typeof modules.BF_INSERT;
  /** Restores a chunk of a Bloom filter that `scanDump` has returned. Since RedisBloom 1.0. */
  loadChunk: typeof modules.BF_LOADCHUNK;
  /** Restores a chunk of a Bloom filter that `scanDump` has returned. Since RedisBloom 1.0. */
  LOADCHUNK: typeof modules.BF_LOADCHUNK;
  /** Adds several items. One that does not fit has an error in its place. Since RedisBloom 1.0. */
  mAdd: typeof modules.BF_MADD;
  /** Adds several items. One that does not fit has an error in its place. Since RedisBloom 1.0. */
  MADD: typeof modules.BF_MADD;
  /** Tells for each item whether it is probably in a Bloom filter. Since RedisBloom 1.0. */
  mExists: typeof modules.BF_MEXISTS;
  /** Tells for each item whether it is probably in a Bloom filter. Since RedisBloom 1.0. */
  MEXISTS: typeof modules.BF_MEXISTS;
  /** Creates an empty Bloom filter. Since RedisBloom 1.0. */
  reserve: typeof modules.BF_RESERVE;
  /** Creates an empty Bloom filter. Since RedisBloom 1.0. */
  RESERVE: typeof modules.BF_RESERVE;
  /** Returns the next chunk of a Bloom filter. Start with iterator 0. Since RedisBloom 1.0. */
  scanDump: typeof modules.BF_SCANDUMP;
  /** Returns the next chunk of a Bloom filter. Start with iterator 0. Since RedisBloom 1.0. */
  SCANDUMP: typeof modules.BF_SCANDUMP;
}

const bf: BfPack = {
  add: modules.BF_ADD,
  ADD: modules.BF_ADD,
  card: modules.BF_CARD,
  CARD: modules.BF_CARD,
  exists: modules.BF_EXISTS,
  EXISTS: modules.BF_EXISTS,
  info: modules.BF_INFO,
  INFO: modules.BF_INFO,
  insert: modules.BF_INSERT,
  INSERT: modules.BF_INSERT,
  loadChunk: modules.BF_LOADCHUNK,
  LOADCHUNK: modules.BF_LOADCHUNK,
  mAdd: modules.BF_MADD,
  MADD: modules.BF_MADD,
  mExists: modules.BF_MEXISTS,
  MEXISTS: modules.BF_MEXISTS,
  reserve: modules.BF_RESERVE,
  RESERVE: modules.BF_RESERVE,
  scanDump: modules.BF_SCANDUMP,
  SCANDUMP: modules.BF_SCANDUMP,
};

export interface CfPack {
  /** Adds an item to a cuckoo filter, even if it is there. Since RedisBloom 1.0. */
  add: typeof modules.CF_ADD;
  /** Adds an item to a cuckoo filter, even if it is there. Since RedisBloom 1.0. */
  ADD: typeof modules.CF_ADD;
  /** Adds an item to a cuckoo filter unless it is probably there. Since RedisBloom 1.0. */
  addNX: typeof modules.CF_ADDNX;
  /** Adds an item to a cuckoo filter unless it is probably there. Since RedisBloom 1.0. */
  ADDNX: typeof modules.CF_ADDNX;
  /** Estimates how many times an item is in a cuckoo filter. Since RedisBloom 1.0. */
  count: typeof modules.CF_COUNT;
  /** Estimates how many times an item is in a cuckoo filter. Since RedisBloom 1.0. */
  COUNT: typeof modules.CF_COUNT;
  /** Deletes an item from a cuckoo filter, once. Since RedisBloom 1.0. */
  del: typeof modules.CF_DEL;
  /** Deletes an item from a cuckoo filter, once. Since RedisBloom 1.0. */
  DEL: typeof modules.CF_DEL;
  /** Tells whether an item is probably in a cuckoo filter. Since RedisBloom 1.0. */
  exists: typeof modules.CF_EXISTS;
  /** Tells whether an item is probably in a cuckoo filter. Since RedisBloom 1.0. */
  EXISTS: typeof modules.CF_EXISTS;
  /** Describes a cuckoo filter. Since RedisBloom 1.0. */
  info: typeof modules.CF_INFO;
  /** Describes a cuckoo filter. Since RedisBloom 1.0. */
  INFO: typeof modules.CF_INFO;
  /** Adds several items. `false` means that the filter was full. Since RedisBloom 1.0. */
  insert: typeof modules.CF_INSERT;
  /** Adds several items. `false` means that the filter was full. Since RedisBloom 1.0. */
  INSERT: typeof modules.CF_INSERT;
  /** Adds the items that are new. Each gets 1, or 0 if it was probably there, or -1 if the filter was full. Since RedisBloom 1.0. */
  insertNX: typeof modules.CF_INSERTNX;
  /** Adds the items that are new. Each gets 1, or 0 if it was probably there, or -1 if the filter was full. Since RedisBloom 1.0. */
  INSERTNX: typeof modules.CF_INSERTNX;
  /** Restores a chunk of a cuckoo filter that `scanDump` has returned. Since RedisBloom 1.0. */
  loadChunk: typeof modules.CF_LOADCHUNK;
  /** Restores a chunk of a cuckoo filter that `scanDump` has returned. Since RedisBloom 1.0. */
  LOADCHUNK: typeof modules.CF_LOADCHUNK;
  /** Tells for each item whether it is probably in a cuckoo filter. Since RedisBloom 1.0. */
  mExists: typeof modules.CF_MEXISTS;
  /** Tells for each item whether it is probably in a cuckoo filter. Since RedisBloom 1.0. */
  MEXISTS: typeof modules.CF_MEXISTS;
  /** Creates an empty cuckoo filter. Since RedisBloom 1.0. */
  reserve: typeof modules.CF_RESERVE;
  /** Creates an empty cuckoo filter. Since RedisBloom 1.0. */
  RESERVE: typeof modules.CF_RESERVE;
  /** Returns the next chunk of a cuckoo filter. Start with iterator 0. Since RedisBloom 1.0. */
  scanDump: typeof modules.CF_SCANDUMP;
  /** Returns the next chunk of a cuckoo filter. Start with iterator 0. Since RedisBloom 1.0. */
  SCANDUMP: typeof modules.CF_SCANDUMP;
}

const cf: CfPack = {
  add: modules.CF_ADD,
  ADD: modules.CF_ADD,
  addNX: modules.CF_ADDNX,
  ADDNX: modules.CF_ADDNX,
  count: modules.CF_COUNT,
  COUNT: modules.CF_COUNT,
  del: modules.CF_DEL,
  DEL: modules.CF_DEL,
  exists: modules.CF_EXISTS,
  EXISTS: modules.CF_EXISTS,
  info: modules.CF_INFO,
  INFO: modules.CF_INFO,
  insert: modules.CF_INSERT,
  INSERT: modules.CF_INSERT,
  insertNX: modules.CF_INSERTNX,
  INSERTNX: modules.CF_INSERTNX,
  loadChunk: modules.CF_LOADCHUNK,
  LOADCHUNK: modules.CF_LOADCHUNK,
  mExists: modules.CF_MEXISTS,
  MEXISTS: modules.CF_MEXISTS,
  reserve: modules.CF_RESERVE,
  RESERVE: modules.CF_RESERVE,
  scanDump: modules.CF_SCANDUMP,
  SCANDUMP: modules.CF_SCANDUMP,
};

export interface CmsPack {
  /** Adds to the counts of items and returns them. One that would overflow has an error in its place. Since RedisBloom 2.0. */
  incrBy: typeof modules.CMS_INCRBY;
  /** Adds to the counts of items and returns them. One that would overflow has an error in its place. Since RedisBloom 2.0. */
  INCRBY: typeof modules.CMS_INCRBY;
  /** Describes a count-min sketch. Since RedisBloom 2.0. */
  info: typeof modules.CMS_INFO;
  /** Describes a count-min sketch. Since RedisBloom 2.0. */
  INFO: typeof modules.CMS_INFO;
  /** Creates a count-min sketch of a given size. Since RedisBloom 2.0. */
  initByDim: typeof modules.CMS_INITBYDIM;
  /** Creates a count-min sketch of a given size. Since RedisBloom 2.0. */
  INITBYDIM: typeof modules.CMS_INITBYDIM;
  /** Creates a count-min sketch for a given error, and probability of exceeding it. Since RedisBloom 2.0. */
  initByProb: typeof modules.CMS_INITBYPROB;
  /** Creates a count-min sketch for a given error, and probability of exceeding it. Since RedisBloom 2.0. */
  INITBYPROB: typeof modules.CMS_INITBYPROB;
  /** Stores the sum of several sketches in one that exists. Since RedisBloom 2.0. */
  merge: typeof modules.CMS_MERGE;
  /** Stores the sum of several sketches in one that exists. Since RedisBloom 2.0. */
  MERGE: typeof modules.CMS_MERGE;
  /** Estimates the count of each item. Since RedisBloom 2.0. */
  query: typeof modules.CMS_QUERY;
  /** Estimates the count of each item. Since RedisBloom 2.0. */
  QUERY: typeof modules.CMS_QUERY;
}

const cms: CmsPack = {
  incrBy: modules.CMS_INCRBY,
  INCRBY: modules.CMS_INCRBY,
  info: modules.CMS_INFO,
  INFO: modules.CMS_INFO,
  initByDim: modules.CMS_INITBYDIM,
  INITBYDIM: modules.CMS_INITBYDIM,
  initByProb: modules.CMS_INITBYPROB,
  INITBYPROB: modules.CMS_INITBYPROB,
  merge: modules.CMS_MERGE,
  MERGE: modules.CMS_MERGE,
  query: modules.CMS_QUERY,
  QUERY: modules.CMS_QUERY,
};

export interface TopKPack {
  /** Counts items. Returns for each the item that it has pushed off the list, or `null`. Since RedisBloom 2.0. */
  add: typeof modules.TOPK_ADD;
  /** Counts items. Returns for each the item that it has pushed off the list, or `null`. Since RedisBloom 2.0. */
  ADD: typeof modules.TOPK_ADD;
  /** Estimates the count of each item. Since RedisBloom 2.0. */
  count: typeof modules.TOPK_COUNT;
  /** Estimates the count of each item. Since RedisBloom 2.0. */
  COUNT: typeof modules.TOPK_COUNT;
  /** Adds to the counts of items. Returns for each the item that it has pushed off the list, `null`, or an error. Since RedisBloom 2.0. */
  incrBy: typeof modules.TOPK_INCRBY;
  /** Adds to the counts of items. Returns for each the item that it has pushed off the list, `null`, or an error. Since RedisBloom 2.0. */
  INCRBY: typeof modules.TOPK_INCRBY;
  /** Returns the settings of a top-k list. Since RedisBloom 2.0. */
  info: typeof modules.TOPK_INFO;
  /** Returns the settings of a top-k list. Since RedisBloom 2.0. */
  INFO: typeof modules.TOPK_INFO;
  /** Lists the most frequent items, the most frequent first. Since RedisBloom 2.0. */
  list: typeof modules.TOPK_LIST;
  /** Lists the most frequent items, the most frequent first. Since RedisBloom 2.0. */
  LIST: typeof modules.TOPK_LIST;
  /** Lists the most frequent items with their counts. Since RedisBloom 2.0. */
  listWithCount: typeof modules.TOPK_LIST_WITHCOUNT;
  /** Lists the most frequent items with their counts. Since RedisBloom 2.0. */
  LIST_WITHCOUNT: typeof modules.TOPK_LIST_WITHCOUNT;
  /** Tells for each item whether it is on the list. Since RedisBloom 2.0. */
  query: typeof modules.TOPK_QUERY;
  /** Tells for each item whether it is on the list. Since RedisBloom 2.0. */
  QUERY: typeof modules.TOPK_QUERY;
  /** Creates an empty list of the `k` most frequent items. Since RedisBloom 2.0. */
  reserve: typeof modules.TOPK_RESERVE;
  /** Creates an empty list of the `k` most frequent items. Since RedisBloom 2.0. */
  RESERVE: typeof modules.TOPK_RESERVE;
}

const topK: TopKPack = {
  add: modules.TOPK_ADD,
  ADD: modules.TOPK_ADD,
  count: modules.TOPK_COUNT,
  COUNT: modules.TOPK_COUNT,
  incrBy: modules.TOPK_INCRBY,
  INCRBY: modules.TOPK_INCRBY,
  info: modules.TOPK_INFO,
  INFO: modules.TOPK_INFO,
  list: modules.TOPK_LIST,
  LIST: modules.TOPK_LIST,
  listWithCount: modules.TOPK_LIST_WITHCOUNT,
  LIST_WITHCOUNT: modules.TOPK_LIST_WITHCOUNT,
  query: modules.TOPK_QUERY,
  QUERY: modules.TOPK_QUERY,
  reserve: modules.TOPK_RESERVE,
  RESERVE: modules.TOPK_RESERVE,
};

export interface TDigestPack {
  /** Adds observations to a t-digest. Since RedisBloom 2.4. */
  add: typeof modules.TDIGEST_ADD;
  /** Adds observations to a t-digest. Since RedisBloom 2.4. */
  ADD: typeof modules.TDIGEST_ADD;
  /** Estimates the value at each rank, counted from the smallest. Since RedisBloom 2.4. */
  byRank: typeof modules.TDIGEST_BYRANK;
  /** Estimates the value at each rank, counted from the smallest. Since RedisBloom 2.4. */
  BYRANK: typeof modules.TDIGEST_BYRANK;
  /** Estimates the value at each rank, counted from the largest. Since RedisBloom 2.4. */
  byRevRank: typeof modules.TDIGEST_BYREVRANK;
  /** Estimates the value at each rank, counted from the largest. Since RedisBloom 2.4. */
  BYREVRANK: typeof modules.TDIGEST_BYREVRANK;
  /** Estimates the fraction of the observations below each value. Since RedisBloom 2.4. */
  cdf: typeof modules.TDIGEST_CDF;
  /** Estimates the fraction of the observations below each value. Since RedisBloom 2.4. */
  CDF: typeof modules.TDIGEST_CDF;
  /** Creates an empty t-digest. Since RedisBloom 2.4. */
  create: typeof modules.TDIGEST_CREATE;
  /** Creates an empty t-digest. Since RedisBloom 2.4. */
  CREATE: typeof modules.TDIGEST_CREATE;
  /** Describes a t-digest. Since RedisBloom 2.4. */
  info: typeof modules.TDIGEST_INFO;
  /** Describes a t-digest. Since RedisBloom 2.4. */
  INFO: typeof modules.TDIGEST_INFO;
  /** Returns the largest observation, or `NaN` if there is none. Since RedisBloom 2.4. */
  max: typeof modules.TDIGEST_MAX;
  /** Returns the largest observation, or `NaN` if there is none. Since RedisBloom 2.4. */
  MAX: typeof modules.TDIGEST_MAX;
  /** Merges t-digests into another. Since RedisBloom 2.4. */
  merge: typeof modules.TDIGEST_MERGE;
  /** Merges t-digests into another. Since RedisBloom 2.4. */
  MERGE: typeof modules.TDIGEST_MERGE;
  /** Returns the smallest observation, or `NaN` if there is none. Since RedisBloom 2.4. */
  min: typeof modules.TDIGEST_MIN;
  /** Returns the smallest observation, or `NaN` if there is none. Since RedisBloom 2.4. */
  MIN: typeof modules.TDIGEST_MIN;
  /** Estimates the value at each quantile, from 0 to 1. Since RedisBloom 2.4. */
  quantile: typeof modules.TDIGEST_QUANTILE;
  /** Estimates the value at each quantile, from 0 to 1. Since RedisBloom 2.4. */
  QUANTILE: typeof modules.TDIGEST_QUANTILE;
  /** Estimates the rank of each value, counted from the smallest. Since RedisBloom 2.4. */
  rank: typeof modules.TDIGEST_RANK;
  /** Estimates the rank of each value, counted from the smallest. Since RedisBloom 2.4. */
  RANK: typeof modules.TDIGEST_RANK;
  /** Empties a t-digest. Since RedisBloom 2.4. */
  reset: typeof modules.TDIGEST_RESET;
  /** Empties a t-digest. Since RedisBloom 2.4. */
  RESET: typeof modules.TDIGEST_RESET;
  /** Estimates the rank of each value, counted from the largest. Since RedisBloom 2.4. */
  revRank: typeof modules.TDIGEST_REVRANK;
  /** Estimates the rank of each value, counted from the largest. Since RedisBloom 2.4. */
  REVRANK: typeof modules.TDIGEST_REVRANK;
  /** Estimates the mean of the observations between two quantiles. Since RedisBloom 2.4. */
  trimmedMean: typeof modules.TDIGEST_TRIMMED_MEAN;
  /** Estimates the mean of the observations between two quantiles. Since RedisBloom 2.4. */
  TRIMMED_MEAN: typeof modules.TDIGEST_TRIMMED_MEAN;
}

const tDigest: TDigestPack = {
  add: modules.TDIGEST_ADD,
  ADD: modules.TDIGEST_ADD,
  byRank: modules.TDIGEST_BYRANK,
  BYRANK: modules.TDIGEST_BYRANK,
  byRevRank: modules.TDIGEST_BYREVRANK,
  BYREVRANK: modules.TDIGEST_BYREVRANK,
  cdf: modules.TDIGEST_CDF,
  CDF: modules.TDIGEST_CDF,
  create: modules.TDIGEST_CREATE,
  CREATE: modules.TDIGEST_CREATE,
  info: modules.TDIGEST_INFO,
  INFO: modules.TDIGEST_INFO,
  max: modules.TDIGEST_MAX,
  MAX: modules.TDIGEST_MAX,
  merge: modules.TDIGEST_MERGE,
  MERGE: modules.TDIGEST_MERGE,
  min: modules.TDIGEST_MIN,
  MIN: modules.TDIGEST_MIN,
  quantile: modules.TDIGEST_QUANTILE,
  QUANTILE: modules.TDIGEST_QUANTILE,
  rank: modules.TDIGEST_RANK,
  RANK: modules.TDIGEST_RANK,
  reset: modules.TDIGEST_RESET,
  RESET: modules.TDIGEST_RESET,
  revRank: modules.TDIGEST_REVRANK,
  REVRANK: modules.TDIGEST_REVRANK,
  trimmedMean: modules.TDIGEST_TRIMMED_MEAN,
  TRIMMED_MEAN: modules.TDIGEST_TRIMMED_MEAN,
};

/** The commands of the server modules, each pack under its namespace. */
export interface AllPacks {
  json: JsonPack;
  ft: FtPack;
  ts: TsPack;
  bf: BfPack;
  cf: CfPack;
  cms: CmsPack;
  topK: TopKPack;
  tDigest: TDigestPack;
}

export const ALL_PACKS: AllPacks = { json, ft, ts, bf, cf, cms, topK, tDigest };
