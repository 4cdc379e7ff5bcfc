use strict;
package Counter; { my $n = 0; sub next { ++$n } }
package App;
sub new { my $class = shift; my $self = {}; bless($self, $class); $self->{items} = []; $self->_build(@_); return $self; }
sub _build { my ($self, %a) = @_; @{$self}{keys %a} = values %a; $self->{cb} = sub { $self->add(@_) }; }
sub add { my $self = shift; push @{$self->{items}}, @_; return scalar @{$self->{items}} }
sub items { my $self = shift; return @{$self->{items}} }
sub get { my ($s, $k) = @_; $s->{$k} }
sub helper { my ($self, $x) = @_; "h$x" } sub uses { my $self = shift; helper($self, 1) . $self->helper(2) }
package main;
my $app = App->new(title => 'T'); $app->{cb}->('a', 'b'); my $n = $app->items; my @i = $app->items; print "$n @i ", $app->get('title'), $app->uses, Counter::next(), "\n";
my %h; $h{x}{y} ||= 0; $h{x}{y} += 2; print "$h{x}{y}\n";
my $z = "0"; $z ||= "d"; my $e = ""; $e = "0" unless $e; print $z, $e ? "t" : "f", "\n";
my @w = ("b", "a"); my ($f) = sort @w; my $c = () = @w; print "$f$c\n"; print "last=$w[$#w] n=${\ scalar @w}\n";
my $i = 0; my @q = (1,2,3); while (@q) { my $v = shift @q; next if $v == 2; $i += $v } print "$i\n";
my @grid; for my $y (0..1) { for my $x (0..1) { $grid[$y][$x] = $x - $y } } print $grid[0][$grid[1][0]], "\n"; my $k = 0; $k--; $w[$k] = 'z'; print "@w\n";
sub mod1 { my $r = shift; $$r++; } my $v = 1; mod1(\$v); print "$v\n"; sub fill { my ($a, $h) = @_; @$a = (1); %$h = (k => 1) } my (@aa, %hh); fill(\@aa, \%hh); print "@aa", %hh, "\n";
my $price = 3; my $qty = "2"; print "Total: " . $price * $qty . "\n"; print 10 / 3 * 3 == 10 ? "eq" : "ne", " ", 1_000 * 1.1, "\n";
my $line = "  k = v  "; $line =~ s/^\s+|\s+$//g; my %cfg = $line =~ /(\w+)\s*=\s*(\w+)/; print $cfg{k}, "\n";
for my $t (qw(ab cd)) { if ($t =~ /^(a)/) { print $1 } elsif ($t =~ /(d)$/) { print uc $1 } } print "\n";
my @s = map { $_->[1] } sort { $a->[0] <=> $b->[0] } map { [length, $_] } qw(ccc a); print "@s\n";
my $big = 2 ** 31 + 1; print $big & 1, " $big ", int(2.999), " ", 1.0, " ", 1e3, " ", -17 / 4, " ", 255 == 255.0, "\n";
sub noargs { scalar @_ } print noargs(), noargs(1, @w), "\n"; my $u; my %e = (a => $u, b => 1); print join(",", map { defined $e{$_} ? 1 : 0 } sort keys %e), "\n";
eval { die "x\n" }; if ($@) { print "err: $@" } print exists $ENV{NOPE} ? "" : "noenv\n"; my @two = (0) x 3; $two[$_]++ for 0, 0, 2; print "@two\n";
