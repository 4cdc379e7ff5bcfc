use strict; use warnings;
my %h = (b => [1,2], a => {x => 1});
print "$_\n" for sort { lc($a) cmp lc($b) } keys %h;
my @m = ([1,2],[3,4]); for my $r (@m) { $_ *= 2 for @$r } print "@{$m[1]} $#{$m[0]}\n";
my $s = "abc"; my $t = $s x 2 . "-"; print "$t\n";
printf "%s %s\n", scalar(@m), "@{[ map { scalar @$_ } @m ]}";
my ($sec,$min,$hour,$mday,$mon,$year) = gmtime(0); $year += 1900; $mon++; print "$year-$mon\n";
my $i = 5; $i-- while $i > 2; print "$i\n"; my $f = 10; $f /= 4; print "$f\n"; $f = 1.10; print "$f\n";
my @e; $e[$_] = $_ ** 2 for 0..3; print "@e[1..2] $e[$#e] $e[-2]\n";
if (my ($k) = grep { $h{$_} } 'a') { print "$k\n" } else { print "no\n" }
my $str = "a:b"; my ($l, $r) = split(/:/, $str); print "$l$r\n"; print "${\ uc $l}\n"; print "email\@x.com $h{b}->[0]$h{b}[1] $h{a}{x}\n";
sub ctx { my ($x, %o) = @_; return unless $x; return ($x, $o{y}) } my @r = ctx(0); my ($p, $q) = ctx(1, y => 2); print scalar(@r), "$p$q\n";
my $code = \&ctx; my @z = $code->(3); print scalar(@z), "\n"; print "def\n" if defined &ctx;
unless ($i == 2) { print "a" } elsif (1) { print "b\n" } 
my $aref = [map { +{ n => $_ } } 1..2]; print $aref->[-1]{n}, scalar(@$aref), "\n"; print "$$aref[0]{n} ${$aref}[1]->{n}\n";
my @sorted = sort { $b->{n} <=> $a->{n} } @$aref; print $sorted[0]{n}, "\n";
print "exists\n" if exists $h{a}{x} and not exists $h{z}{y}; print join(",", map { sprintf "%02x", $_ } 10, 255), "\n";
my $n = "10"; $n += 5; $n .= "1"; print $n + 1, "\n"; print "1" + "2", "1" . 2, "\n"; print 7/2, " ", int(7/2), " ", 2**10, " ", abs(-3), "\n";
our @G = (1); push @G, 2; print "@G\n"; { local @G = (9); print "@G\n" } print "@G\n";
my ($u, $v); $u = $v = 3; print $u + $v, "\n"; my $w = $u > 1 ? $u < 5 ? 'mid' : 'hi' : 'lo'; print "$w\n";
print STDOUT "ok\n"; STDOUT->autoflush(1); select(undef, undef, undef, 0.01); $| = 1;
my @copy = @{ $h{b} }; unshift @copy, 0; print "@copy|@{$h{b}}\n";
SWITCH: for ($s) { /x/ and do { print "x"; last SWITCH }; /a/ && do { print "A\n"; last SWITCH }; print "default" }
my %d = (add => \&ctx); &{$d{add}}(1); print ref($d{add}), ref(\@m), ref(\%h), "\n"; print lc, "\n" for 'A';
for (my ($a1, $b1) = (0, 3); $a1 < $b1; $a1++, $b1--) { print $a1, $b1 } print "\n";
my $text = "x" . 1 + 2; print "$text\n"; print "5 is odd\n" if 5 & 1; my @uniq = do { my %s; grep { !$s{$_}++ } 1, 1, 2 }; print "@uniq\n";
while (my ($k, $val) = each %{$h{a}}) { print "$k=$val\n" } foreach my $k (reverse 1..3) { print $k } print "\n";
my $obj = { cb => sub { "cb@_" } }; print $obj->{cb}->(1), $obj->{cb}(2), "\n"; $obj->{list} ||= []; print scalar @{ $obj->{list} }, "\n";
print ucfirst(join ' ', map { ucfirst } qw(a b)), "\n"; print "-" x 10 . "\n"; print sprintf("%3d%%", 50), "\n";
