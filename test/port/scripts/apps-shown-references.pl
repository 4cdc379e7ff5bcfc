# References where a widget expects text, and a size that is set late.
use Tk;
my $mw = MainWindow->new;
sub show { print map { s/0x\w+/address/r . "\n" } @_ }

my $count  = 1;
my $holder = \$count;
my $label  = $mw->Label(-textvariable => \$holder);
$count = 5;
show $label->cget('-text'), $mw->Entry(-textvariable => \$holder)->get;

my $list = $mw->Listbox;
$list->insert('end', {}, sub { }, bless({}, 'Part'));
show $list->get(0, 'end');

my $text = $mw->Text;
$text->insert('end', {});
show $text->get('1.0', '1.end');

for my $kind (qw(Listbox Text Canvas)) {
    my $window = $mw->Toplevel;
    my $whole  = $window->Scrolled($kind, -scrollbars => 'e')->pack;
    $mw->afterIdle(sub { $mw->afterIdle([ configure => $whole, -width => 50 ]) });
    $mw->update;
    my $inner = $whole->Subwidget('scrolled');
    print "$kind has ", $inner->width - $inner->reqwidth, " to spare\n";
}

# The room that a scrollbar asks for once it is shown comes too late to count.
my $low = $mw->Toplevel->Scrolled('Listbox', -scrollbars => 'se', -height => 1)->pack;
$mw->afterIdle(sub { });
$mw->update;
print $low->height - $low->Subwidget('xscrollbar')->height - $low->Subwidget('scrolled')->reqheight, "\n";
