# A widget class that takes its own options in InitObject.
package Tagged;
use strict;
use Tk;
use base qw(Tk::Derived Tk::Canvas);
Construct Tk::Widget 'Tagged';

sub InitObject {
    my ($self, $args) = @_;
    $self->{tag} = delete $args->{-tag};
    print "start\n";
    $self->SUPER::InitObject($args);
}

sub Populate {
    my ($self, $args) = @_;
    print join(' ', sort keys %$args), "\n";
    $self->SUPER::Populate($args);
}

package main;
my $made = MainWindow->new->Tagged(-tag => 'first', -width => 40);
print $made->{tag}, ' ', $made->cget(-width), "\n";
