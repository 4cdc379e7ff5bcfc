# Classes and roles that Moose builds, with widgets in them.
package Shape;
use Moose::Role;
requires 'area';
sub describe { my $self = shift; ref($self) . ' ' . $self->name . ' of ' . $self->area }

package Base;
use Moose;
has name  => (is => 'rw', isa => 'Str', default => 'thing', trigger => sub { print "named $_[1]\n" });
has sides => (is => 'ro', lazy => 1, builder => '_sides');
has list  => (is => 'ro', default => sub { [] });
sub _sides { 4 }
sub BUILD  { print "built\n" }
sub hello  { my ($self, @words) = @_; return ('hello', @words) }
sub kind   { 'base' }
no Moose;
__PACKAGE__->meta->make_immutable;

package Square;
use Moose;
extends 'Base';
with 'Shape';
has size => (is => 'rw', required => 1);
has mw   => (is => 'ro', isa => 'Tk::MainWindow', lazy => 1, default => sub { MainWindow->new });
sub area { my $self = shift; $self->size * $self->{size} }
sub kind { my $self = shift; 'square on ' . $self->SUPER::kind() }
around hello => sub { my ($original, $self, @words) = @_; map uc, $self->$original(@words) };
before area => sub { print "before\n" };

package main;
use Tk;
my $square = Square->new(size => 3, name => 'tile');
print $square->describe, "\n", join(',', $square->hello('a', 'b')), "\n", $square->sides, "\n";
print $square->kind, "\n", $square->isa('Base') ? "is one\n" : "is none\n";
push @{ $square->list }, 1, 2;
print "@{ $square->list }\n";
eval { Square->new };
print "refused\n" if $@ =~ /required/;

my $entry = $square->mw->Entry(-textvariable => \$square->{size});
$square->mw->Button(-command => [ size => $square, 5 ])->invoke;
print $entry->get, "\n";
$entry->insert('end', 0);
print $square->area, "\n";
$square->mw->after(1, [ destroy => $square->mw ]);
$square->mw->MainLoop;
print "ended\n";
