# A file that is converted only when it is run has Perl's default features.
package Counter;
sub new { my ($class, %args) = @_; bless {%args}, $class }

package main;
my $name = "made$$.txt";
open my $out, '>', $name or die;
print $out 'my $counter = new Counter(start => 3); $counter->{start}';
close $out;
print do "./$name", "\n";
print $@;
unlink $name;
