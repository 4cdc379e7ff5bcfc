use strict;
my $text = "Name: Ada Lovelace, born 1815\n";
print "$1/$2\n" if $text =~ /(\w+) (\w+),/;
print "ends\n" if $text =~ /\d$/; print "not strictly\n" if $text !~ /\d\z/;
my ($year) = $text =~ /(\d+)/; my @words = $text =~ /([A-Z]\w+)/g; my $count = () = $text =~ /a/gi; print "$year @words $count\n";
if ($text =~ /(?<key>\w+): (\w+)/) { if ($2 =~ /^(x)/) { print 'never' } print "$+{key} $2 [$`] $-[2] $+[2]\n" }
while ($text =~ /(\w)\w{5,}/g) { print $1, pos($text), ' ' } print "\n";
(my $copy = $text) =~ s/(\w+) (\w+),/$2 \U$1\E \$/; print $copy;
my $changes = $copy =~ s/[aeiou]/*/g; print "$changes $copy", $copy =~ s/\s+$//r, "|\n";
my $sum = '1+2'; $sum =~ s/(\d)\+(\d)/$1 + $2/e; print "$sum\n";
my $big = 1234567; 1 while $big =~ s/^(\d+)(\d{3})/$1,$2/; print "$big\n";
my $word = qr/ada/i; my $dot = 'a.b'; print "qr\n" if $text =~ /: $word L/; print "quoted\n" if 'axb' !~ /\Q$dot\E/ && 'axb' =~ $dot;
print "spaced\n" if 'ab 12' =~ m{ ^ [[:alpha:]]+ \s  # letters
    \d{2} $ }x;
print join('|', split /,/, 'a,,b,,'), ' ', join('|', split /,/, 'a,,b,,', -1), ' ', join('|', split ' ', ' a  b '), ' ', join('|', split //, 'abc', 2), ' ', join('|', split /(-)/, '1-2'), ' ', join('|', split '\|', 'x|y'), "\n";
(my $shifted = 'Hello') =~ tr/a-zA-Z/n-za-mN-ZA-M/; (my $tight = 'aabb  c') =~ tr/a-z//s; print "$shifted $tight ", ($text =~ tr/0-9//), "\n";
my $lines = "a\nb\n"; $lines =~ s/^/> /mg; print $lines;
my $source = '12+x'; while (1) { if ($source =~ /\G(\d+)/gc) { print "n$1 " } elsif ($source =~ /\G(\W|\w)/gc) { print "c$1 " } else { last } } print "\n";
for ('a=1', 'b') { my ($key, $value) = /(\w)=(\d)/ or next; print "$key$value\n" }
$_ = 'topic'; s/t/T/; print; print "\n";
