# A reference that was left out is followed in the arguments of a call.
use strict;
sub show { print defined $_[0] ? $_[0] : 'none', "\n" }
sub later { my ($setting) = @_; sub { show($$setting) } }
later(\3)->();
later()->();

# Without strict, a 0 in place of an array has no items.
no strict;
sub problems { my ($line) = @_; my $found = $line->[1]; print "problem $_\n" for @$found; print scalar(@$found), "\n" }
problems($_) for [ 'a', ['typo'] ], [ 'b', 0 ], [ 'c', '' ];
