# A widget class with a cget and a configure of its own, which a composite reaches too.
package Layered;
use strict;
use Tk;
use base qw(Tk::Derived Tk::Canvas);
Construct Tk::Widget 'Layered';

sub cget {
    my ($self, $option) = @_;
    return $option eq '-depth' ? $self->{levels} : $self->SUPER::cget($option);
}

sub configure {
    my ($self, %options) = @_;
    $self->{levels} = delete $options{-depth} if exists $options{-depth};
    $self->SUPER::configure(%options) if %options;
}

package main;
my $mw = MainWindow->new;
my $plain = $mw->Layered;
$plain->configure(-depth => 2, -width => 30);
print $plain->cget(-depth), ' ', $plain->cget(-width), "\n";
my $frame = $mw->Frame;
my $inner = $frame->Layered;
$frame->ConfigSpecs(-depth => [$inner]);
$frame->configure(-depth => 4);
print $frame->cget(-depth), "\n";
