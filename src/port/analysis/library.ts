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

export interface Builtin {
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

/** @param names Each is `perlName`, or `perlName=helper`; `-` for the helper means that there is none. */
function add(names: string, facts: Builtin): void {
  for (const entry of words(names)) {
    const [name, helper = name] = entry.split('=');
    BUILTINS.set(name, { ...facts, helper: helper === '-' ? undefined : helper });
  }
}

function addSpecial(names: string, facts: Builtin): void {
  for (const name of words(names)) BUILTINS.set(name, facts);
}

const takesScalars = true;
add('ucfirst lcfirst quotemeta chr dirname abs_path=absPath realpath=absPath hostname', {
  kind: STRING,
  takesScalars,
});
add('ord hex oct mkdir rmdir chdir rename copy=copyFile move=moveFile time', { kind: NATURAL, takesScalars });
add('sqrt log rand srand sleep tv_interval=tvInterval', { kind: NUMBER, takesScalars });
add('exit dclone blessed reftype refaddr', { kind: ANY, takesScalars });
add('isa', { kind: BOOLEAN, takesScalars });
add('lsearch', { kind: INTEGER });
add('ref=refName', { kind: WORD, takesScalars });
add('looks_like_number=looksLikeNumber', { kind: BOOLEAN, takesScalars });
add('-e=fileTest.exists -f=fileTest.isFile -d=fileTest.isDirectory -l=fileTest.isLink', {
  kind: BOOLEAN,
  takesScalars,
});
add('-r=fileTest.isReadable -w=fileTest.isWritable -x=fileTest.isExecutable', {
  kind: BOOLEAN,
  takesScalars,
});
add('-z=fileTest.isEmpty -T=fileTest.isText -B=fileTest.isBinary', { kind: BOOLEAN, takesScalars });
add('-s=fileTest.size', { kind: NATURAL | UNDEFINED, takesScalars });
add('-M=fileTest.age', { kind: NUMBER | UNDEFINED, takesScalars });
add('sprintf pack strftime basename Dumper catfile=FileSpec.catfile catdir=FileSpec.catdir', {
  kind: STRING,
});
add('rel2abs=FileSpec.rel2abs abs2rel=FileSpec.abs2rel canonpath=FileSpec.canonpath tmpdir=FileSpec.tmpdir', {
  kind: STRING,
});
add('unlink chmod mkpath=makePath make_path=makePath rmtree=removeTree remove_tree=removeTree', {
  kind: NATURAL,
});
add('system mktime timelocal=mktime timegm', { kind: INTEGER });
add('sum0 product', { kind: NUMBER });
add('sum', { kind: NUMBER | UNDEFINED });
add('max min maxstr minstr die croak=die confess=die', { kind: ANY });
add('warn carp=warn cluck=warn GetOptions getopts', { kind: BOOLEAN });
add('uniq shuffle', { kind: ANY, inScalar: 'count' });
add('unpack', { kind: ANY, inScalar: 'first', takesScalars });
add('fileparse', { kind: STRING, inScalar: 'first' });
add('glob', { kind: STRING, inScalar: 'first', takesScalars });
add('stat lstat=stat', { kind: NATURAL, inScalar: 'count', takesScalars });
add('localtime gmtime gettimeofday', { kind: NATURAL, inScalar: 'own', takesScalars });
add('readpipe=shellLines', { kind: STRING, inScalar: 'own', takesScalars });
add('each', { kind: ANY, inScalar: 'first' });

addSpecial('lc uc fc join cwd getcwd __PACKAGE__ __FILE__', { kind: STRING });
addSpecial('length push unshift chomp __LINE__ read sysread', { kind: NATURAL });
addSpecial('int floor ceil index rindex tell', { kind: INTEGER });
addSpecial('abs sin cos atan2 exp pow fmod tan asin acos atan log10 pi deg2rad rad2deg usleep round', {
  kind: NUMBER,
});
addSpecial('defined exists print printf say open close opendir closedir binmode eof seek flock syswrite', {
  kind: BOOLEAN,
});
addSpecial('any all none notall wantarray Exists weaken', { kind: BOOLEAN });
addSpecial('undef', { kind: UNDEFINED });
addSpecial('substr chop', { kind: STRING });
addSpecial('bless Ev', { kind: OBJECT });
addSpecial('shift pop delete scalar first reduce select pos getc fileno exec require tkinit catch', {
  kind: ANY,
});
addSpecial('MainLoop DoOneEvent encode decode encode_utf8 decode_utf8', { kind: ANY });
addSpecial('map grep sort values', { kind: ANY, inScalar: 'count' });
addSpecial('keys split', { kind: STRING, inScalar: 'count' });
addSpecial('splice', { kind: ANY, inScalar: 'last' });
addSpecial('reverse <entries>', { kind: ANY, inScalar: 'own' });
addSpecial('readline readdir <lines>', { kind: STRING, inScalar: 'own' });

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
addSpecial([...CONSTANTS.keys()].join(' '), { kind: NUMBER });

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

export const STANDARD_HANDLES = words('STDIN STDOUT STDERR stdin stdout stderr ARGV');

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
