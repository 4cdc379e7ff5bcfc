use feature qw(say state);

sub pair { return (1, 2) } sub all { my @found = (4, 5, 6); return @found } sub nothing { return }
sub either { return wantarray ? 'list' : 'scalar' } sub both { my @r = (7, 8); wantarray ? @r : \@r }
my $last = pair(); my $count = all(); my @none = (nothing(), nothing()); my ($first) = all();
my @e = either(); my $e = either(); my $r = both(); my @b = both();
say "$last $count ", scalar(@none), " $first @e $e @$r @b";
sub named { my %o = (size => 1, @_); "$o{size}$o{name}" } say named(name => 'n');
sub options { my ($lead, %o) = @_; join ',', $lead, map { "$_$o{$_}" } sort keys %o } say options(0, -a => 1, b => 2);
sub fallback { my $n = shift || 5; my $m = shift // 6; $n + $m } say fallback('0', 0), fallback();
sub counter { my $n = shift; sub { $n++ } } my $next = counter(3); $next->(); say &$next;
my @subs; for (my $i = 0; $i < 2; $i++) { push @subs, sub { $i } } for my $j (1, 2) { push @subs, sub { $j } }
say map { $_->() } @subs;
my %table = (list => sub { (1, 2, 3) }, ref => sub { [1, 2] }); my @got = ($table{list}->(), $table{ref}->()); say scalar @got;
sub ticket { state $n = 10; $n++ } ticket(); say ticket();
{ my $hidden = 1; sub bump { ++$hidden } } bump(); say bump();
sub fib { my $n = shift; $n < 2 ? $n : fib($n - 1) + fib($n - 2) } say fib(10);
$level = 1; sub level { $level } sub deeper { local $level = $level + 1; level() } say deeper(), level();
sub old { local ($u, $v) = @_; $u . $v } say &old('a', 'b');
sub shout { uc } sub report { print "$item " } say map { shout() } qw(a b); for $item (1, 2) { report() } say '';
early(); my $later = 5; sub early { say defined $later ? 'set' : 'unset' }
sub apply(&@) { my $f = shift; map { $f->($_) } @_ } say apply { $_[0] * 2 } 1, 2;
sub sign { my $n = shift; if ($n < 0) { 'minus' } elsif ($n) { 'plus' } else { 'zero' } } say sign(-1), sign(0);
eval { die "plain\n" }; print "got $@"; eval { die { code => 3 } }; say $@->{code};
eval { my $z = 0; 1 / $z }; say $@ =~ /^Illegal division by zero at / ? 'division' : $@;
my $ok = eval { 1 } or say 'never'; say "[$@]"; for (1, 2) { eval { next if $_ == 1; say "turn $_" } }
{ local $SIG{__WARN__} = sub { print "warned $_[0]" }; warn "twice\n" }
my $value = do { my $t = 2; $t * 3 }; say $value;
my ($class, $new, $str, $num) = qw(a b 3 4); my @str = ($class . $new); { my $str = $str + $num; say "$str @str" }
sub pick { my $found = $_[0] || return 'none'; "<$found>" } say pick(0), pick(1);

package Shape;
my $made = 0;
sub new { my $proto = shift; my $class = ref($proto) || $proto; my $self = { name => 'shape', @_ }; bless $self, $class; $made++; $self->init; return $self }
sub init { } sub made { $made }
sub name { my $self = shift; $self->{name} = shift if @_; return $self->{name} }
sub describe { my $self = shift; sprintf '%s of %s', $self->name, $self->area } sub area { 0 }
package Shape::Square;
use parent -norequire, 'Shape';
sub new { my ($class, %o) = @_; my $self = $class->SUPER::new(%o, name => 'square'); $self->{side} ||= 1; $self }
sub area { $_[0]{side}**2 } sub corners { (1 .. 4) }
package Stack;
sub new { bless [], shift } sub add { my $self = shift; push @$self, @_; $self } sub size { scalar @{ $_[0] } }
package main;
my $square = Shape::Square->new(side => 3); $square->name('box');
say $square->describe, ' ', ref $square, ' ', Shape->made, ' ', $square->isa('Shape'), $square->can('fly') ? ' flies' : '';
my $method = 'area'; say $square->$method, $square->corners, Stack->new->add(1, 2)->size;
END { say 'end' }
