use POSIX qw(locale_h);
print setlocale(LC_NUMERIC, 'C'), "\n";
print getpgrp() == getpgrp($$) ? "one group\n" : "two groups\n";

print join(' ', map { $_ ? 'yes' : 'no' } $^V lt 'v5.8.3', $^V ge v5.10.0, $^V gt '5.6.1', $^V < 5.008, v5.100.0 gt $^V), "\n";

$_ = 'Width: 12';
($width = $_) = /Width:\s+(\d+)/;
print "$width\n";

# Without strict, a count or some text that is used as a reference names a variable.
my %defaults = (a => 1, b => 2);
my $job = {};
$job->{settings} = %defaults;
$job->{settings}{c} = 3;
print "$job->{settings} ", join(',', %{ $job->{settings} }), "\n";
my $queue = 'not a list';
push @$queue, 'first';
print "$queue: @$queue\n";

# The base classes are read and extended by name.
package Base;  sub new { bless {}, shift } sub kind { 'base' }
package Mixin; sub extra { 'extra' }
package Heir;  use parent -norequire, 'Base';
package main;
my $class = 'Heir';
print join(',', eval "\@${class}::ISA"), "\n";
eval "push \@${class}::ISA, 'Mixin'";
print Heir->new->kind, ' ', Heir->new->extra, "\n";

print join(' ', map { /\p{InCyrillic}/ ? 'Cyrillic' : /[\p{Block: Arrows}x]/ ? 'arrow' : 'other' } "\x{416}", "\x{2192}", 'a'), "\n";

package Record;
{
    no strict 'refs';
    for my $field (qw(title year)) {
        (*{"get_$field"}, *{"set_$field"}) = (sub { $_[0]{$field} }, sub { $_[0]{$field} = $_[1] });
    }
    sub full_name { my $name = shift; $name =~ /:/ ? $name : join ':', 'Record', '', $name }
    ${ full_name('count') } = 2;
}
my $record = bless {};
$record->set_year(1999);
print $record->get_year, " $Record::count\n";

package Dear; use parent -norequire, 'Base';
sub kind { my $self = shift; 'dear ' . $self->can('SUPER::kind')->($self) . ' ' . $self->can('Mixin::extra')->($self) }
print Dear->new->kind, "\n";
print int(sprintf '%e', 1 << 62), "\n";
