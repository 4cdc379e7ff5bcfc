# A method of the toolkit is kept, and defined anew around that.
use Tk;
my $original;
BEGIN { $original = \&Tk::Widget::InitObject }
no warnings 'redefine';
sub Tk::Widget::InitObject {
    my ($self, $args) = @_;
    $self->{note} = delete $args->{-note};
    $original->($self, $args);
}
my $label = MainWindow->new->Label(-note => 'kept', -text => 'shown');
print $label->{note}, ' ', $label->cget('-text'), "\n";
