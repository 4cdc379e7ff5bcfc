# What the widget classes on CPAN count on.
use Tk;

package Gauge;
use base qw(Tk::Derived Tk::Widget Tk::Frame);
Construct Tk::Widget 'Gauge';

sub Populate {
    my $self = shift;
    $self->ConfigSpecs(
        -level => [['SELF', 'PASSIVE'], undef, undef, 3],
        -limit => ['PASSIVE', undef, undef, 9],
        -width => ['METHOD', undef, undef, 4],
        -alarm => ['CALLBACK', undef, undef, 'Ring'],
    );
    $self->ConfigAlias(-top => '-limit');
    print $self->ConfigSpecs->{-limit}[3], "\n";
}
sub width { my ($self, $cells) = @_; Tk::configure($self, -width => 10 * $cells) if $cells; $self->Tk::cget('-width') }
sub Ring { my ($self, $times) = @_; print $self->class, " rings $times times\n" }

package Eager;
use base 'Tk::Frame';
Construct Tk::Widget 'Eager';

sub InitObject {
    my ($self, $args) = @_;
    $self->ConfigSpecs(-first => ['PASSIVE', undef, undef, 1], -second => ['PASSIVE', undef, undef, 2]);
    $self->ConfigDefault($args);
    $self->configure(%$args);
    %$args = ();
}

package Ledger;
use base qw(Tk::Derived Tk::HList);
use Tk::Submethods header => [qw(create delete)];
Construct Tk::Widget 'Ledger';

sub header {
    my ($self, $verb, $column, %options) = @_;
    return $self->SUPER::header($verb, $column, -text => uc delete $options{-text}) if $verb eq 'create';
    return $self->SUPER::header($verb, $column, @_[3 .. $#_]);
}

package main;
my $mw    = MainWindow->new;
my $gauge = $mw->Gauge(-top => 7);
print $gauge->cget(-level), ' ', $gauge->cget(-limit), ' ', $gauge->cget(-width), "\n";
$gauge->Callback(-alarm => 2);

my $eager = $mw->Eager(-second => 5);
print $eager->cget(-first), ' ', $eager->cget(-second), "\n";

my $ledger = $mw->Ledger(-header => 1);
$ledger->headerCreate(0, -text => 'sum');
print $ledger->headerCget(0, '-text'), "\n";

print join(' ', map { $_->IsFrame . $_->IsToplevel . $_->IsMenu . $_->IsMenubutton } $mw, $eager, $mw->Menu, $mw->Menubutton), "\n";
print $mw->fontConfigure($mw->fontCreate(-weight => 'demi'), '-weight'), "\n";
