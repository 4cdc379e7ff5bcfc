use strict;
use File::Basename;
use File::Spec;
use File::Copy;
use Getopt::Long;

open(my $out, '>', 'a.txt') or die "cannot: $!"; print $out "one\ntwo\n"; printf {$out} "%03d\n", 3; close $out;
open(LOG, '>> a.txt') || die; print LOG 'four'; close(LOG);
open(IN, 'a.txt'); while (<IN>) { chomp; next if /two/; print "$.:$_ " } close IN; print "\n";
open my $in, '<', 'a.txt'; my $first = <$in>; chomp(my @rest = <$in>); print $first, "@rest ", eof($in) ? 'end' : 'more', "\n";
seek $in, 4, 0; read $in, my $part, 3; print "$part ", tell($in), "\n";
my $whole = do { local $/; open my $f, '<', 'a.txt'; <$f> }; print length $whole, "\n";
open(my $missing, '<', 'none.txt') or print "$! (", $! + 0, ")\n";
mkdir 'sub'; copy('a.txt', 'sub/b.txt'); rename 'a.txt', 'c.txt';
print -e 'a.txt' ? 'there' : 'gone', ' ', -s 'c.txt', ' ', -d 'sub', ' ', join(',', glob '*.txt sub/*'), ' ', (stat 'c.txt')[7], "\n";
opendir(my $folder, 'sub'); print join(',', sort grep { !/^\./ } readdir $folder), "\n"; closedir $folder;
print unlink('c.txt', 'sub/b.txt', 'none'), rmdir('sub'), "\n";
print join('|', basename('/a/b.txt'), dirname('/a/b.txt'), fileparse('/a/b.tar.gz', qr/\..*/), File::Spec->catfile('a/', 'b')), "\n";
my @said = `echo a; echo b`; system 'true; exit 3'; print scalar(@said), ' ', $? >> 8, "\n";
open(PIPE, 'echo piped |'); print <PIPE>; close PIPE;
@ARGV = qw(--size=3 -v file --name x --no-colour); my ($size, $verbose, @names); my $colour = 1;
GetOptions('size=i' => \$size, 'verbose' => \$verbose, 'name=s' => \@names, 'colour!' => \$colour); print "$size $verbose @names $colour @ARGV\n";
print while <DATA>;
__DATA__
the `data` ${here}
