package Appliance;
use Moose;
has watts => (is => 'ro');
has state => (is => 'rw');
sub kind   { 'appliance of ' . shift->watts }
sub report { 'it is ' . ${ shift->state } }
1;
