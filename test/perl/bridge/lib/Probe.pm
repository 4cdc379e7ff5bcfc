# A module for the tests to leave in Perl.
package Probe;
use strict;
use warnings;
use Carp;
use Cwd ();
use Exporter 'import';

our $VERSION   = '1.5';
our @EXPORT    = qw(echo);
our @EXPORT_OK = qw(apply $level @log);
our ($level, @log, %seen, $destroyed) = (3);

use overload '""' => sub {"probe $_[0]{name}"}, '+' => sub { Probe->new(name => $_[0]{name} . $_[1]) }, fallback => 1;

sub new      { my $class = shift; bless { name => 'p', items => [], @_ }, $class }
sub name     { 'method ' . $_[0]{name} }
sub greet    { $_[0]->word . '!' }
sub word     {'hello'}
sub keep     { $_[0]{kept} = $_[1]; return }
sub step     { ${ $_[0]{kept} }++ }
sub DESTROY  { $destroyed++; print "destroyed $_[0]{name}\n" if $_[0]{loud} }
sub echo     { wantarray ? @_ : $_[0] }
sub context  { $seen{context} = wantarray ? 'list' : defined wantarray ? 'scalar' : 'void' }
sub apply(&@) { my $block = shift; map { $block->($_) } @_ }
sub run      { my $sub = shift; $sub->(@_) }
sub guarded  { eval { $_[0]->() }; $@ }
sub change   { push @{ $_[0] }, 'new'; delete $_[1]{old}; $_[1]{added} = 1; ${ $_[2] } = 'set'; $_[3] = 'alias' }
sub is_same  { $_[0] == $_[1] }
sub flagged  { utf8::is_utf8($_[0]) }
sub inspect  { my ($object) = @_; $object->{size}++; (ref $object, $object->area, $object->isa('Shape'), sort keys %$object) }
sub refuse   { croak 'refused' }
sub throw    { die $_[0] }
sub complain { carp 'careful' }
sub miss     { open my $fh, '<', '/no/such/file'; system $^X, '-e', 'exit 3'; $! = 2; 0 }
sub around   { (Cwd::getcwd(), $ENV{PROBE}, 0 + $!) }
sub move     { chdir $_[0]; $ENV{PROBE} = 'from Perl' }
sub lines    { my ($fh) = @_; my $first = <$fh>; read $fh, my $two, 2; ($first, $two, <$fh>) }
sub emit     { print { $_[0] } 'a', 'b' }
sub reader   { open my $fh, '<', \"one\ntwo\n"; $fh }
sub say_it   { print "from Perl\n" }
sub leave    { exit 7 }
sub crash    { kill KILL => $$ }

1;
