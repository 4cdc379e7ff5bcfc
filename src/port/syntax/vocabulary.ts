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

export function isPerlFunction(name: string): boolean {
  return CORE_PROTOTYPES.has(name);
}

/** Whether a function of this prototype takes one operand, which binds more tightly than a comparison. */
export function isUnaryPrototype(prototype: string): boolean {
  return /^;*(?:[$_*+]|\\[^[]|\\\[[^\]]*\])$/.test(prototype);
}

/** Without parentheses, these are named unary operators, whatever they take with them. */
export const UNARY_WITHOUT_PARENTHESES = words('chomp chop');

/** These too work on `$_` when they have no operand, though their prototypes do not say so. */
export const ALSO_USES_TOPIC = words('chomp chop lstat pos print printf say stat unlink');

/** Words that belong to Perl only under a feature, or after `CORE::`. */
export const FEATURE_OF_WORD = new Map(
  Object.entries({
    current_sub: '__SUB__',
    defer: 'defer',
    evalbytes: 'evalbytes',
    fc: 'fc',
    isa: 'isa',
    say: 'say',
    state: 'state',
    switch: 'break default given when',
    try: 'catch finally try',
  }).flatMap(([feature, names]) => [...words(names)].map((name) => [name, feature])),
);

export const QUOTE_WORDS = words('m q qq qr qw qx s tr y');

/** No term starts with one of these. */
export const JOINING_WORDS = words(
  'and cmp else elsif eq for foreach ge gt if isa le lt ne or unless until when while xor',
);

/** Perl's words that are not functions. */
export const SYNTAX_WORDS = new Set([
  ...QUOTE_WORDS,
  ...JOINING_WORDS,
  ...words(`break catch continue default defer finally format given goto last local my next no not our package
    redo return state sub try use x`),
]);

/** Levels of precedence, from the loosest. */
export const LEVEL = {
  or: 1,
  and: 2,
  not: 3,
  comma: 4,
  assign: 5,
  ternary: 6,
  equality: 12,
  relation: 13,
  namedUnary: 15,
  unary: 20,
  step: 22,
};

const BINARY_LEVELS: [number, string][] = [
  [LEVEL.or, 'or xor'],
  [LEVEL.and, 'and'],
  [LEVEL.comma, ', =>'],
  [LEVEL.assign, '= += -= *= /= .= %= x= &= |= ^= &.= |.= ^.= **= <<= >>= ||= &&= //='],
  [LEVEL.ternary, '?'],
  [7, '.. ...'],
  [8, '|| //'],
  [9, '&&'],
  [10, '| ^ |. ^.'],
  [11, '& &.'],
  [LEVEL.equality, '== != <=> eq ne cmp ~~'],
  [LEVEL.relation, '< > <= >= lt gt le ge'],
  [14, 'isa'],
  [16, '<< >>'],
  [17, '+ - .'],
  [18, '* / % x'],
  [19, '=~ !~'],
  [21, '**'],
];

export const PRECEDENCE = new Map(
  BINARY_LEVELS.flatMap(([level, operators]) => operators.split(' ').map((op) => [op, level] as const)),
);

export const OPERATOR =
  /<=>|(?:\*\*|\|\||&&|\/\/|<<|>>)=?|\.\.\.?|[=!]~|~~|=>|[-+*/.%&|^<>=!]=|[-+*/.%&|^<>=,?]|x=(?![=~>])|x(?![A-Za-z_])|(?:or|xor|and|eq|ne|cmp|lt|gt|le|ge|isa)\b/y;
