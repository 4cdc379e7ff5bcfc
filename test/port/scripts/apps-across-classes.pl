# A Moose class whose base is in another file, and a tied variable as a member of its object.
# Needs Moose
use FindBin;
use lib "$FindBin::Bin/lib";

package Loud;
sub TIESCALAR { my $value = $_[1]; bless \$value }
sub FETCH     { uc ${ $_[0] } }
sub STORE     { ${ $_[0] } = $_[1] }

package Kettle;
use Moose;
extends 'Appliance';
sub kind { 'kettle, ' . shift->SUPER::kind() }

package main;
my $kettle = Kettle->new(watts => 2000);
print $kettle->kind, "\n";

tie my $state, 'Loud', 'cold';
$kettle->state(\$state);
print $kettle->report, "\n";
$state = 'hot';
print $kettle->report, "\n";
