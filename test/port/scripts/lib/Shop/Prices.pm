package Shop::Prices;
use strict;
use base 'Exporter';
our @EXPORT    = qw($tax gross);
our @EXPORT_OK = qw(net);
our $tax       = 10;
sub gross { $_[0] + $_[0] * $tax / 100 }
sub net   { $_[0] * 100 / (100 + $tax) }
sub raise { $tax = shift }
1;
