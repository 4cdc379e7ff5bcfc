// How Perl's own functions and operators take their operands.

export function words(text: string): Set<string> {
  return new Set(text.trim().split(/\s+/));
}

export const FILE_TEST_LETTERS = 'rwxoRWXOezsfdlpSbcugktTBAMC';

/** Where `prototype "CORE::name"` gives nothing, the function stands under the closest prototype. */
const FUNCTIONS_BY_PROTOTYPE: Record<string, string> = {
  '': `__FILE__ __LINE__ __PACKAGE__ __SUB__ dump endgrent endhostent endnetent endprotoent endpwent endservent
    fork getgrent gethostent getlogin getnetent getppid getprotoent getpwent getservent setgrent setpwent time
    times wait wantarray`,
  _: `abs alarm chr chroot cos defined eval evalbytes exp fc hex int lc lcfirst length log oct ord prototype
    quotemeta readlink readpipe ref require rmdir sin sqrt study uc ucfirst
    ${FILE_TEST_LETTERS.replace('t', '').replace(/./g, ' -$&')}`,
  '_;': 'glob',
  '_;$': 'mkdir',
  $: `delete do exists getgrgid getgrnam gethostbyname getnetbyname getprotobyname getpwnam getpwuid scalar
    sethostent setnetent setprotoent setservent`,
  '$;': 'getprotobynumber',
  '$;$': 'bless',
  $_: 'unpack',
  '$@': 'formline join pack sprintf syscall',
  $$: `atan2 crypt gethostbyaddr getnetbyaddr getpriority getservbyname getservbyport link msgget rename semop
    symlink truncate waitpid`,
  '$$;$': 'index rindex',
  '$$;$$': 'substr',
  $$$: 'msgctl msgsnd semget setpriority shmctl shmget vec',
  $$$$: 'semctl shmread shmwrite',
  $$$$$: 'msgrcv',
  ';$': 'caller chdir exit getpgrp gmtime localtime rand reset sleep srand umask',
  ';$$': 'setpgrp',
  ';$$$': 'split',
  '@': 'chmod chomp chop chown die exec kill print printf reverse say sort system unlink utime warn',
  '&@': 'grep map',
  '*': 'closedir fileno getpeername getsockname readdir rewinddir telldir',
  '*$': 'bind connect flock listen opendir seekdir shutdown',
  '*$$': 'fcntl getsockopt ioctl seek sysseek',
  '*$$$': 'setsockopt socket',
  '*$$;$': 'send sysopen',
  '*$;$$': 'syswrite',
  '**': 'accept pipe',
  '**$$$': 'socketpair',
  '*;$': 'binmode',
  '*;$@': 'open',
  '*\\$$$': 'recv',
  '*\\$$;$': 'read sysread',
  ';*': 'close eof getc lstat readline stat tell write -t',
  ';*$$$': 'select',
  ';\\@': 'pop shift',
  ';\\[$*]': 'pos',
  ';\\[$@%&*]': 'undef',
  '\\%': 'dbmclose',
  '\\%$$': 'dbmopen',
  '\\@;$$@': 'splice',
  '\\@@': 'push unshift',
  '\\[$@%&*]': 'lock',
  '\\[$@%*]': 'tied untie',
  '\\[$@%*]$@': 'tie',
  '\\[%@]': 'each keys values',
};

/** All of Perl's functions, the file tests among them. */
export const CORE_PROTOTYPES = new Map(
  Object.entries(FUNCTIONS_BY_PROTOTYPE).flatMap(([prototype, names]) =>
    [...words(names)].map((name): [string, string] => [name, prototype]),
  ),
);

export const NULLARY = words(`
  time times wait wantarray fork getlogin getppid __FILE__ __LINE__ __PACKAGE__ __SUB__ MainLoop`);

/** These take one operand, which binds more tightly than a comparison. */
export const NAMED_UNARY = words(`
  abs alarm caller chdir chr chroot close closedir cos defined delete each eof exists exit exp fc fileno getc
  gmtime hex int keys lc lcfirst length localtime lock log lstat oct ord pop pos quotemeta rand readdir
  readline readlink ref rewinddir rmdir scalar shift sin sleep sqrt srand stat tell uc ucfirst umask undef
  untie tied values chomp chop getpwuid getpwnam getgrgid`);

export const LIST_OPERATORS = words(`
  atan2 binmode bless chmod chown crypt die exec flock glob grep index join kill link map mkdir open opendir
  pack pipe print printf push read rename reverse rindex say seek select sort splice split sprintf substr
  symlink syswrite sysread sysopen sysseek system tie truncate unlink unpack unshift utime vec waitpid warn
  write socket connect accept listen send recv ioctl fcntl dbmopen dbmclose formline readpipe
  bind shutdown socketpair setsockopt getsockopt syscall study reset prototype dump setpgrp getpgrp telldir
  seekdir getpwent getgrnam gethostbyname gethostbyaddr getservbyname getprotobyname getpeername getsockname`);

export function isPerlFunction(name: string): boolean {
  return CORE_PROTOTYPES.has(name);
}

/** With no operand, these work on `$_`. */
export const USES_TOPIC = words(`
  abs chomp chop chr cos defined exp fc glob hex int lc lcfirst length log lstat oct ord pos print printf
  quotemeta readlink ref reverse rmdir say sin sqrt stat uc ucfirst unlink`);

export const TAKES_BLOCK = words('map grep sort first any all none notall reduce');

export const TAKES_SUB = words('Tk::catch try catch finally');

export const KEYWORDS = words(
  'q qq qw qx qr m s y tr my our local do eval not return if unless for foreach while until and or',
);

export const INFIX_WORDS = words('if unless while until for foreach and or xor x lt gt le ge eq ne cmp isa');

/** Levels of precedence, from the loosest. */
export const LEVEL = { or: 1, and: 2, not: 3, comma: 4, assign: 5, ternary: 6, namedUnary: 14, unary: 19 };

const BINARY_LEVELS: [number, string][] = [
  [LEVEL.or, 'or xor'],
  [LEVEL.and, 'and'],
  [LEVEL.comma, ', =>'],
  [LEVEL.assign, '= += -= *= /= .= %= x= &= |= ^= **= <<= >>= ||= &&= //='],
  [LEVEL.ternary, '?'],
  [7, '.. ...'],
  [8, '|| //'],
  [9, '&&'],
  [10, '| ^'],
  [11, '&'],
  [12, '== != <=> eq ne cmp ~~'],
  [13, '< > <= >= lt gt le ge isa'],
  [15, '<< >>'],
  [16, '+ - .'],
  [17, '* / % x'],
  [18, '=~ !~'],
  [20, '**'],
];

export const PRECEDENCE = new Map(
  BINARY_LEVELS.flatMap(([level, operators]) => operators.split(' ').map((op) => [op, level] as const)),
);

export const OPERATOR =
  /<=>|(?:\*\*|\|\||&&|\/\/|<<|>>)=?|\.\.\.?|[=!]~|~~|=>|[-+*/.%&|^<>=!]=|[-+*/.%&|^<>=,?]|x=(?![=~>])|x(?![A-Za-z_])|(?:or|xor|and|eq|ne|cmp|lt|gt|le|ge|isa)\b/y;
