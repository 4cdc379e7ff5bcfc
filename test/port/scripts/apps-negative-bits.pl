# The bytes of a negative offset.
use strict;
sub direct { my ($offset) = @_; sprintf '%02X %02X', ($offset >> 8) & 0xff, $offset & 0xff }
print direct($_), "\n" for split ' ', '-23 -300 517';

sub stepwise {
    my ($to, $from) = @_;
    my $offset = $to - $from;
    my $high   = $offset >> 8;
    my $marked = $offset | 1;
    print $high & 0xff, ' ', $marked & 0xff, "\n";
}
stepwise(10, 34);
stepwise(700, 34);
