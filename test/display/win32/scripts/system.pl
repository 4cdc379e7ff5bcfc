use strict;
use Cwd qw(getcwd abs_path);
use Fcntl qw(:DEFAULT :flock);
use File::Basename;
use File::Copy;
use File::Find;
use File::Path qw(make_path remove_tree);
use File::Spec;
use File::Spec::Functions qw(devnull);
use File::Spec::Unix;
use File::Temp qw(tempfile);
use FindBin;
use IPC::Open2;

my $node = shift;
my $here = getcwd;
sub show { my $name = shift; print "$name: ", join('|', map { s/\Q$here\E/HERE/r } @_), "\n" }
sub bytes { open my $in, '<:raw', shift or die $!; local $/; <$in> =~ s/\r/CR/gr =~ s/\n/LF/gr }

show system => $^O, devnull, scalar(grep { $_ eq 'PATH' } keys %ENV), defined $ENV{pAtH};
show cwd => $here =~ m{^C:/test-\w+$} ? 'slashes' : $here, abs_path('.'), $FindBin::Bin =~ m{^Z:/.*/scripts$};
show spec => File::Spec->catfile('c:', 'a/b', '..', 'c'), File::Spec->splitpath('C:\a\b.txt'), File::Spec::Unix->catfile('a', 'b');
show relative => File::Spec->abs2rel("$here/x/y"), File::Spec->rel2abs('\x'), File::Spec->rel2abs('z:x') =~ /^Z:\\/;
show names => basename('C:\a\B.TXT', '.txt'), dirname('C:\a\b'), dirname('C:\a'), fileparse('c:a');

show made => make_path('one\two');
open my $out, '>', 'one\two\Text.txt' or die $!;
print $out "a\nb\n";
binmode $out;
print $out "c\n";
close $out;
open my $in, '<', 'one/two/text.txt' or die $!;
my $first = <$in>;
show text => bytes('one\two\Text.txt'), length $first, tell $in, map { length } <$in>;
close $in;
sysopen $out, "caf\xe9.bat", O_WRONLY | O_CREAT | O_BINARY or die $!;
print $out "\@echo [%~1]\n";
close $out;
show binary => bytes("caf\xe9.bat"), map({ unpack 'H*', $_ } glob '*.BAT'), map { -x $_ ? 1 : 0 } "caf\xe9.bat", 'one/two/text.txt';
copy('one\two\Text.txt', 'one') or die $!;
show glob => glob('one\*\*.TXT'), glob("$here/one/*.txt");
my @found;
find(sub { push @found, $File::Find::name if -f }, "$here/one");
show find => sort @found;
chmod 0444, 'one/Text.txt';
show readonly => -w 'one/Text.txt' ? 1 : 0, -r _;
chmod 0666, 'one/Text.txt';
show temporary => (tempfile(UNLINK => 1))[1] =~ /^C:\\.*\\temp\\\w+$/i;

open my $holder, '>>', 'lock' or die $!;
open my $other,  '>>', 'lock' or die $!;
show flock => map { $_ ? 1 : 0 } flock($holder, LOCK_EX), flock($other, LOCK_EX | LOCK_NB), flock($holder, LOCK_UN), flock($other, LOCK_EX | LOCK_NB);

$ENV{GREETING} = 'hello';
show backticks => map { s/\n/LF/r } `echo %GREETING%& dir /b one\\two`;
show status => system('exit 7') >> 8, system('echo saved> saved.txt'), bytes('saved.txt');
open my $echo, '-|', $node, '-p', 'JSON.stringify(process.argv.slice(1))', 'a b', 'c"d', 'e\\', '%GREETING%&', '' or die $!;
show arguments => <$echo> =~ s/\n//r;
open my $batch, '-|', "caf\xe9.bat", 'a b' or die $!;
show batch => <$batch> =~ s/\n//r;
open my $feed, '|-', qq{"$node" -e "fs.writeFileSync('fed', fs.readFileSync(0))"} or die $!;
print $feed "x\n";
close $feed;
show fed => bytes('fed');
my $pid = open2(my $from, my $to, $node, '-e', 'process.stdin.once("data", (d) => console.log(process.pid))');
print $to "go\n";
show open2 => <$from> == $pid;
close $to;
waitpid $pid, 0;
$pid = system(1, $node, '-e', 'setInterval(() => {}, 1000)');
show background => kill(0, $pid), kill('HUP', $pid), waitpid($pid, 0) == $pid;
show alarm => eval { local $SIG{ALRM} = sub { die "rang\n" }; alarm 1; sleep 60; 'slept' } // $@ =~ s/\n//r;
show removed => remove_tree('one');
