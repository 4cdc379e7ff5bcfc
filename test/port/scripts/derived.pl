use strict;
use Tk;
package LogBox;
use base qw(Tk::Derived Tk::Listbox);
Construct Tk::Widget 'LogBox';
sub counted { my ($w, $method, @args) = @_; $w->{calls}++; $w->$method(@args) }
sub insert { my ($w, $at, @lines) = @_; $w->counted('SUPER::insert', $at, map { "* $_" } @lines) }
sub delete { my $w = shift; print "deleting @_\n"; $w->counted('SUPER::delete', @_) }
sub see { my $w = shift; print "seeing @_\n"; $w->SUPER::see(@_) }
package Plain; sub new { bless {}, shift } sub greet { "hello $_[1]" }
package Loud; our @ISA = 'Plain'; sub greet { my ($self, $whom) = @_; my $way = 'SUPER::greet'; uc $self->$way($whom) }
package Louder; our @ISA = 'Loud';
package main;
my $mw = MainWindow->new;
my $box = $mw->LogBox->pack;
$box->insert('end', qw(one two three)); $box->delete(0); $box->counted('see', 1);
$box->counted('SUPER::bind', '<<Ring>>', sub { print "rung\n" }); $mw->update; $box->eventGenerate('<<Ring>>');
print join('|', $box->get(0, 'end')), " $box->{calls}\n";
print Louder->new->greet('you'), "\n";
$mw->destroy;
