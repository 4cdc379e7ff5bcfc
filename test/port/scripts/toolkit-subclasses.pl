# Classes with their own new, InitObject and cget, and what the option database offers a scrolled canvas.
use strict;
use Tk;

package Layered;
use base qw(Tk::Derived Tk::Canvas);
Construct Tk::Widget 'Layered';
sub new { my $class = shift; $class->SUPER::new(@_) }
sub InitObject {
    my ($w, $args) = @_;
    print 'InitObject ', delete $args->{-note}, "\n";
    $w->SUPER::InitObject($args);
}
sub Populate { print "Populate\n" }
sub cget { $_[1] =~ /depth/ ? 4 : shift->SUPER::cget(@_) }

package main;
my $mw = MainWindow->new;
$mw->Layered(-note => 'plain');
print $mw->Scrolled('Layered', -note => 'scrolled')->cget(-depth), "\n";

$mw->optionAdd('*foreground', 'red');
print $mw->Scrolled('Canvas')->Subwidget('scrolled')->class, "\n";
print join(',', Tk::Wm::AnchorAdjust($_, 10, 20, 101, 51)), "\n" for qw(c nw se);
my $photo = $mw->Photo;
$photo->bind($photo, '<3>', sub { });
print "bound\n";
