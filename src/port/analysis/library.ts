// What is known of Perl's own functions and of its standard modules.
import { words } from '../syntax/vocabulary.js';
import {
  ANY,
  BOOLEAN,
  INTEGER,
  type Kind,
  NATURAL,
  NUMBER,
  OBJECT,
  STRING,
  UNDEFINED,
  WORD,
} from './kind.js';

interface Builtin {
  /** Of its result, or of each item if that is a list. */
  kind: Kind;
  /** The function of `perltk-ts/perl` that does the same. Without one, the printer has a rule for it. */
  helper?: string;
  /** Each argument is taken in scalar context. */
  takesScalars?: boolean;
  /** It gives a list, and this in scalar context. */
  inScalar?: 'count' | 'first' | 'last' | 'own';
}

export const BUILTINS = new Map<string, Builtin>();

/** @param names Each is `perlName`, or `perlName=helper` where the two differ. */
function addHelpers(names: string, facts: Builtin): void {
  for (const entry of words(names)) {
    const [name, helper = name] = entry.split('=');
    BUILTINS.set(name, { ...facts, helper });
  }
}

function addWithoutHelpers(names: string, facts: Builtin): void {
  for (const name of words(names)) BUILTINS.set(name, facts);
}

const takesScalars = true;
addHelpers('ucfirst lcfirst quotemeta chr dirname abs_path=absPath realpath=absPath hostname', {
  kind: STRING,
  takesScalars,
});
addHelpers('ord hex oct mkdir rmdir chdir rename copy=copyFile move=moveFile time', {
  kind: NATURAL,
  takesScalars,
});
addHelpers('sqrt log rand srand sleep tv_interval=tvInterval', { kind: NUMBER, takesScalars });
addHelpers('exit dclone blessed reftype refaddr', { kind: ANY, takesScalars });
addHelpers('isa', { kind: BOOLEAN, takesScalars });
addHelpers('lsearch', { kind: INTEGER });
addHelpers('ref=refName', { kind: WORD, takesScalars });
addHelpers('looks_like_number=looksLikeNumber', { kind: BOOLEAN, takesScalars });
addHelpers('-e=fileTest.exists -f=fileTest.isFile -d=fileTest.isDirectory -l=fileTest.isLink', {
  kind: BOOLEAN,
  takesScalars,
});
addHelpers('-r=fileTest.isReadable -w=fileTest.isWritable -x=fileTest.isExecutable', {
  kind: BOOLEAN,
  takesScalars,
});
addHelpers('-z=fileTest.isEmpty -T=fileTest.isText -B=fileTest.isBinary', { kind: BOOLEAN, takesScalars });
addHelpers('-s=fileTest.size', { kind: NATURAL | UNDEFINED, takesScalars });
addHelpers('-M=fileTest.age', { kind: NUMBER | UNDEFINED, takesScalars });
addHelpers('sprintf pack strftime basename Dumper catfile=FileSpec.catfile catdir=FileSpec.catdir', {
  kind: STRING,
});
addHelpers(
  'rel2abs=FileSpec.rel2abs abs2rel=FileSpec.abs2rel canonpath=FileSpec.canonpath tmpdir=FileSpec.tmpdir',
  {
    kind: STRING,
  },
);
addHelpers('unlink chmod mkpath=makePath make_path=makePath rmtree=removeTree remove_tree=removeTree', {
  kind: NATURAL,
});
addHelpers('system mktime timelocal timegm', { kind: INTEGER });
addHelpers('sum0 product', { kind: NUMBER });
addHelpers('sum', { kind: NUMBER | UNDEFINED });
addHelpers('max min maxstr minstr die croak=die confess=die', { kind: ANY });
addHelpers('warn carp=warn cluck=warn GetOptions getopts', { kind: BOOLEAN });
addHelpers('uniq shuffle', { kind: ANY, inScalar: 'count' });
addHelpers('unpack', { kind: ANY, inScalar: 'first', takesScalars });
addHelpers('fileparse', { kind: STRING, inScalar: 'first' });
addHelpers('glob', { kind: STRING, inScalar: 'first', takesScalars });
addHelpers('stat lstat', { kind: NATURAL, inScalar: 'count', takesScalars });
addHelpers('localtime gmtime gettimeofday', { kind: NATURAL, inScalar: 'own', takesScalars });
addHelpers('readpipe=shellLines', { kind: STRING, inScalar: 'own', takesScalars });
addHelpers('each', { kind: ANY, inScalar: 'first' });

addWithoutHelpers('lc uc fc join cwd getcwd __PACKAGE__ __FILE__', { kind: STRING });
addWithoutHelpers('length push unshift chomp __LINE__ read sysread', { kind: NATURAL });
addWithoutHelpers('int floor ceil index rindex tell', { kind: INTEGER });
addWithoutHelpers('abs sin cos atan2 exp pow fmod tan asin acos atan log10 pi deg2rad rad2deg usleep round', {
  kind: NUMBER,
});
addWithoutHelpers(
  'defined exists print printf say open close opendir closedir binmode eof seek flock syswrite',
  {
    kind: BOOLEAN,
  },
);
addWithoutHelpers('any all none notall wantarray Exists weaken', { kind: BOOLEAN });
addWithoutHelpers('undef', { kind: UNDEFINED });
addWithoutHelpers('substr chop', { kind: STRING });
addWithoutHelpers('bless Ev', { kind: OBJECT });
addWithoutHelpers('shift pop delete scalar first reduce select pos getc fileno exec require tkinit catch', {
  kind: ANY,
});
addWithoutHelpers('MainLoop DoOneEvent encode decode encode_utf8 decode_utf8', { kind: ANY });
addWithoutHelpers('map grep sort values', { kind: ANY, inScalar: 'count' });
addWithoutHelpers('keys split', { kind: STRING, inScalar: 'count' });
addWithoutHelpers('splice', { kind: ANY, inScalar: 'last' });
addWithoutHelpers('reverse <entries>', { kind: ANY, inScalar: 'own' });
addWithoutHelpers('readline readdir <lines>', { kind: STRING, inScalar: 'own' });

/** Constants of POSIX, Fcntl and Tk. */
export const CONSTANTS = new Map(
  Object.entries({
    SEEK_SET: 0,
    SEEK_CUR: 1,
    SEEK_END: 2,
    LOCK_SH: 1,
    LOCK_EX: 2,
    LOCK_NB: 4,
    LOCK_UN: 8,
    EXIT_SUCCESS: 0,
    EXIT_FAILURE: 1,
    INT_MAX: 2 ** 31 - 1,
    INT_MIN: -(2 ** 31),
    DBL_MAX: Number.MAX_VALUE,
    DBL_EPSILON: Number.EPSILON,
    DONT_WAIT: 2,
    ALL_EVENTS: 0,
  }),
);
addWithoutHelpers([...CONSTANTS.keys()].join(' '), { kind: NUMBER });

/** Modules that need nothing, or whose usual functions are in the table. */
export const KNOWN_MODULES = words(`
  strict warnings diagnostics utf8 vars subs feature lib open locale experimental Exporter AutoLoader English
  POSIX List::Util List::MoreUtils Scalar::Util File::Basename File::Spec File::Spec::Functions File::Copy
  File::Path Cwd FindBin Getopt::Long Getopt::Std Carp Data::Dumper Time::HiRes Time::Local Fcntl IO::File
  IO::Handle FileHandle Sys::Hostname Math::Trig Storable Encode Config CORE UNIVERSAL Tk`);

/** The name under which the table knows a function, such as `floor` for `POSIX::floor`. */
export function builtinName(name: string): string {
  const at = name.lastIndexOf('::');
  return at > 0 && KNOWN_MODULES.has(name.slice(0, at)) && BUILTINS.has(name.slice(at + 2))
    ? name.slice(at + 2)
    : name;
}

/** Their first argument is a file handle. */
export const TAKES_HANDLE = words(`
  open close opendir closedir readdir readline <lines> binmode eof seek tell read sysread syswrite getc fileno
  flock select`);

export const STANDARD_STREAMS = words('STDIN STDOUT STDERR');
export const STANDARD_HANDLES = new Set([...STANDARD_STREAMS, ...words('stdin stdout stderr ARGV')]);

/** The long names that `use English` gives. */
export const ENGLISH = new Map(
  Object.entries({
    ARG: '_',
    MATCH: '&',
    PREMATCH: '`',
    POSTMATCH: "'",
    EVAL_ERROR: '@',
    OS_ERROR: '!',
    ERRNO: '!',
    CHILD_ERROR: '?',
    PROGRAM_NAME: '0',
    OSNAME: '^O',
    PID: '$',
    PROCESS_ID: '$',
    OUTPUT_AUTOFLUSH: '|',
    INPUT_RECORD_SEPARATOR: '/',
    RS: '/',
    INPUT_LINE_NUMBER: '.',
    LIST_SEPARATOR: '"',
  }),
);
