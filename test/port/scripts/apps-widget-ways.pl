# What widget modules count on, beyond the manual.
package Meter;
use Tk;
use base qw(Tk::Derived Tk::Canvas);
Construct Tk::Widget 'Meter';
my $changes = 0;
sub Populate { my ($self, $args) = @_; $self->SUPER::Populate($args); $self->Delegates(DEFAULT => $self) }
sub ConfigChanged { $_[0]->configure(-height => 32.5) if ++$changes < 50 }

package Boxed;
use base 'Tk::Frame';
Construct Tk::Widget 'Boxed';
sub Populate {
    my ($self, $args) = @_;
    $self->SUPER::Populate($args);
    $self->Delegates(DEFAULT => $self->Frame(Name => 'inner')->pack);
    $self->ConfigSpecs(-pair => ['CALLBACK']);
}

package Eager;
use base 'Tk::Frame';
Construct Tk::Widget 'Eager';
sub Populate  { $_[0]->ConfigSpecs(-day => ['PASSIVE']) }
sub afterIdle { print 'day ', $_[0]->cget('-day'), "\n" }

package main;
use Tk;
use Tie::Watch;
my $mw = MainWindow->new;
$mw->CmdLine;
print $mw->Meter(-foreground => 'red')->cget('-fg'), "\n";
$mw->update;
print $changes < 5 ? "settles\n" : "loops\n";

my $eager = $mw->Eager(-day => 1);
$eager->configure(-day => 2);
$eager->destroy;

my $boxed = $mw->Boxed(-pair => sub { ('left', 'right') });
print $boxed->Label->parent->name, "\n";
print join('|', $boxed->Callback('-pair')), "\n";
print defined $mw->Frame->cget('-font') ? "has a font\n" : "has no font\n";

my %parts = (list => $mw->Listbox);
for my $part (values %parts, $boxed) { $part->Tk::pack('propagate', 0) }
print $parts{list}->packPropagate ? "propagates\n" : "stays\n";

print $mw->Text(-tabs => '8m')->cget('-tabs'), "\n";

my $canvas = $mw->Canvas;
$canvas->createLine(0, 0, 1, 1) for 1, 2;
$canvas->lower(2, 'nothing');
print join(',', $canvas->find('all')), "\n";

my $popup = $mw->Toplevel;
$popup->withdraw;
$mw->update;
$popup->deiconify;
print $popup->ismapped ? "mapped\n" : "not mapped\n";

my $label = $mw->Label(-text => 'old');
tie my $text, 'Tk::Configure', $label, '-text';
$text = "$text and new";
print $label->cget('-text'), "\n";

$mw->setPalette(background => 'white', -font => 'Helvetica 10 bold');
print $mw->cget('-background'), "\n";

my $watched = 1;
my $watch = Tie::Watch->new(
    -variable => \$watched,
    -fetch    => sub { wantarray ? 'list' : 2 * $_[0]->Fetch },
    -store    => sub { $_[0]->Store($_[1] + 1) },
);
$watched = 4;
print "$watched\n";
