# A reference that was left out is followed in the arguments of a call.
use strict;
sub show { print defined $_[0] ? $_[0] : 'none', "\n" }
sub later { my ($setting) = @_; sub { show($$setting) } }
later(\3)->();
later()->();
