use strict;
use warnings;
no warnings;
use POSIX qw(floor ceil fmod strftime);

print "truth: ", join(',', map { $_ ? 'T' : 'F' } 0, '0', '0.0', '', ' ', '00', undef, []), "\n";
print 0.1 + 0.2, ' ', 1 / 3, ' ', 1e21, ' ', 1e15 + 0.5, ' ', 0.00001, ' ', 2**0.5, ' ', -2**2, "\n";
print '3 apples' * 2, ' ', '1e3' + 0, ' ', 'none' + 1, ' ', 010 + 0x10 + 0b10 + 1_000, "\n";
print -7 % 3, ' ', 7 % -3, ' ', int(-3.7), ' ', floor(-3.2), ' ', ceil(3.2), ' ', fmod(7.5, 2), "\n";
print 10 <=> 9, ' ', '10' cmp '9', ' [', 1 == 2, '][', 1 == 1, '][', !1, "]\n";
print 1 << 40, ' ', 0xF0 | 0x0F, ' ', 6 ^ 3, ' ', ~5 & 0xFF, "\n";
my ($zero, $none) = ('0');
print $zero || 'or', ' ', $zero // 'dor', ' ', $none // 'dor', ' ', $zero && 'and', "\n";
$none .= 'a'; $none x= 3; print "$none\n";
for my $start (qw(a9 Az zz 09 5)) { my $next = $start; $next++; print "$next " }
print "\n";
my $n; print $n++, $n++, $n--, $n, "\n";
my $factorial = 1; $factorial *= $_ for 1 .. 22; print "$factorial\n";
printf "%5s|%-5s|%05d|%+d|%.2f|%.0f|%.0f|%e|%g|%x|%o|%b|%%|%c|%.2s|%*d\n", 'a', 'b', -42, 3, 2.675, 2.5, 3.5, 1234.5, 1e-7, 255, 8, 5, 65, 'xyz', 4, 7;
printf "%2\$s %1\$s\n", 'world', 'hello';
my $text = 'Hello, world';
print substr($text, -5), '|', substr($text, 2, -3), '|', index($text, 'o', 5), '|', rindex($text, 'o'), '|', scalar reverse($text), "\n";
substr($text, 0, 5) = 'Bye'; substr($text, -1, 1, 'D!'); print "$text ", length $text, "\n";
print ucfirst(lc 'ABC'), lcfirst('ABC'), "\Uup\E \LLOW\E \u\LmIX\E \Qa.b\E \x41\t\101\$\@\n";
my $line = "end\n"; chomp $line; my $last = chop $line; print "$line $last\n";
print hex('ff'), ' ', oct('755'), ' ', oct('0x1f'), ' ', ord('a'), chr(98), ' ', '-' x 3, '-' x -1, "\n";
my @list = (1, 2, 3); my %map = (key => 'v', 'a b' => 2); my $ref = { list => [4, 5] };
print "$list[0] $list[-1] $list[$#list - 1] @list[0, 1] $#list $map{key} $map{'a b'} $ref->{list}[1] @{$ref->{list}} ${text}s @{[ 1 + 1 ]} $$ref{list}[0]\n";
print <<A, <<'B', <<~C;
one $list[1]
A
two $list[1]
B
    three
      indented
    C
print join('|', unpack('A2 n C', pack('A2 n C', 'xyz', 258, 7))), ' ', unpack('H*', 'AB'), "\n";
print strftime('%Y-%m-%d %H:%M:%S %a %b %j', gmtime 86400 * 365), ' ', scalar(gmtime 0), "\n";
srand 42; print join(' ', map { int rand 100 } 1 .. 4), "\n";
use constant PI => 3.14159;
use constant { WIDTH => 4, NAME => 'box' };
use constant DAYS => qw(Mon Tue);
my @days = (DAYS);
print PI * 2, ' ', WIDTH - 1, ' ', NAME, ' ', (DAYS)[1], " @days\n";
my $alias = \$text; $$alias = 'changed'; print "$text ${$alias} ", ref $alias, "\n";
