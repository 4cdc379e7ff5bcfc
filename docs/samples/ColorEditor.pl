use Tk;
use Tk::ColorEditor;

my $mw = MainWindow->new;
my $editor = $mw->ColorEditor(-title => 'Colours', -widgets => [$mw], -color => 'wheat');
$mw->Button(-text => 'Colours...', -command => sub { $editor->Show })->pack;
MainLoop;
