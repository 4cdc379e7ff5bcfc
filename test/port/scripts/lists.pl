use strict;
use warnings;
no warnings;
use List::Util qw(sum max min first reduce uniq);
use Data::Dumper;
$Data::Dumper::Sortkeys = 1;

my @a = (3, 10, 2);
my $count = @a; my ($head) = @a; my ($x, $y, @rest) = (1, 2, 3, 4);
($x, $y) = ($y, $x);
print "$count $head $x $y @rest\n";
print join(' ', sort @a), '|', join(' ', sort { $a <=> $b } @a), '|', join(' ', reverse sort { $a <=> $b } @a), "\n";
sub longest { length $b <=> length $a or $a cmp $b }
print join(' ', sort longest qw(bb a ccc aa)), "\n";
my $order = sub { $b <=> $a }; print join(' ', sort $order @a), "\n";
$_ *= 2 for @a; print "@a\n";
s/^/-/ for $x, $y; print "$x $y\n";
my %h = (a => 1, b => 2, c => 3);
$_++ for values %h;
print join(',', map { "$_=$h{$_}" } sort keys %h), ' ', scalar(keys %h), "\n";
my %inverse = reverse %h; print $inverse{3}, "\n";
@h{qw(x y)} = (8, 9); delete @h{qw(a b)}; print join(',', sort keys %h), ' ', delete $h{x}, exists $h{x} ? ' kept' : ' gone', "\n";
my %deep; $deep{a}{b}[2] = 1; push @{ $deep{list} }, 1, 2; $deep{n}{m}++; $deep{t} .= 'x';
print Dumper(\%deep);
my $late; push @$late, 5; $late->[3] = 6; print scalar(@$late), " $#{$late} ", join('|', map { $_ // 'gap' } @$late), "\n";
my $same = \@a; @a = (7, 8); print "@$same\n";
my @copy = @a; $copy[0] = 0; $copy[-1] = 9; print "@a @copy\n";
my @n = (1 .. 6); my @cut = splice @n, 1, 2, 'x'; print "@n|@cut|", splice(@n, -1), "\n";
$#n = 1; print "@n|", join('', 'a' .. 'e', '08' .. '11'), '|', join('', (0, 1) x 2), "\n";
print sum(1 .. 4), ' ', max(3, 11), ' ', min(3, 11), ' ', first { $_ > 2 } 1 .. 5; print ' ', reduce { $a * $b } 1 .. 5; print ' ', uniq(1, 1, 2), "\n";
my %seen; print grep({ !$seen{$_}++ } qw(a b a)), scalar(grep { /a/ } qw(a b ab)), "\n";
my $i = 0; my @tally; $tally[ $i++ ] += 2 for 1, 2; print "@tally $i\n";
while (my ($key, $value) = each %{ { only => 1 } }) { print "$key $value\n"; last }
my @grid = map { [ ($_) x 2 ] } 1 .. 2; print join(';', map { join ',', @$_ } @grid), " $grid[1][0]\n";
my @records = map { { name => $_, size => length } } qw(one three); print "$records[1]{size}\n";
my %flags = map { $_ => 1 } qw(p q); print join('', sort keys %flags), "\n";
print scalar(my ($p, $q) = (5, 6, 7)), ' ', (10, 20, 30)[1], ' ', "@a[0 .. $#a]", "\n";
OUTER: for my $row (1 .. 3) { for my $column (1 .. 3) { next OUTER if $column > $row; last OUTER if $row == 3; print "$row$column " } }
my $turn = 0; do { print $turn } while ++$turn < 3; until ($turn == 0) { $turn-- } continue { print '.' }
{ print 'in'; last; print 'never' }
print "\n";
{ local ($,, $\, $") = ('-', "!\n", ':'); print 1, "@a" }
my (@queue, @later) = (1 .. 4); while (my ($from, $to) = splice @queue, 0, 2) { push @later, sub { $from + $to } } print map({ $_->() } @later), "\n";
my @empty = (); print "none\n" unless @empty; print "last: $empty[-1]|", defined(shift @empty) ? 'some' : 'undef', "\n";
my @src = (1, 2); for my $src (@src) { print $src } print "\n";
