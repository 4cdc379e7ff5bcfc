# A class chooses the options that its widget is made with.
package Badge;
use Tk;
use base 'Tk::Frame';
Construct Tk::Widget 'Badge';

sub CreateArgs {
    my ($class, $parent, $args) = @_;
    $args->{-class} = ucfirst delete $args->{-rank};
    return $class->SUPER::CreateArgs($parent, $args);
}

package main;
use Tk;
my $badge = MainWindow->new->Badge(-rank => 'gold', -width => 7);
print $badge->class, ' ', $badge->cget(-width), "\n";
