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

# Its method for an option may be replaced through a glob.
package Sized;
use base 'Tk::Frame';
Construct Tk::Widget 'Sized';
sub Populate { my ($self, $args) = @_; $self->ConfigSpecs(-size => [ 'METHOD', 'size', 'Size', 5 ]) }
sub size { my ($self, $size) = @_; print "size $size\n" }
sub replace { my ($name, $code) = @_; no strict 'refs'; *{"Sized::$name"} = $code }
$made->parent->Sized;
replace(size => sub { print "other $_[1]\n" });
$made->parent->Sized(-size => 6);
